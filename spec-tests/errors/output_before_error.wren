// rule: errors.runtime
// Output before a runtime error is kept, and nothing after it runs.
System.print("before") // expect: before
1 + "one" // expect runtime error: Right operand must be a number.
System.print("never")
