// rule: divergences.empty-interpolation
// An interpolation cannot be empty.
// C VM: it takes `b` for the expression and "c" for the rest of the string, and prints abc.
System.print("a%()b" "c") // expect error
