// rule: expressions.conditional
// Only the chosen branch is evaluated.
true ? System.print("then") : System.print("never") // expect: then
null ? System.print("never") : System.print("else") // expect: else
System.print(1 + (2 > 1 ? 10 : 20)) // expect: 11
