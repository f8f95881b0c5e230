// rule: sequence.join
// A separator that is not a string is an error only when it is needed.
System.print([].join(0) == "") // expect: true
System.print(["a"].join(0)) // expect: a
["a", "b"].join(0) // expect runtime error: Right operand must be a string.
