// rule: statements.if
// Exactly one of two branches runs.
if (1 < 2) System.print("then") else System.print("never") // expect: then
if (1 > 2) {
  System.print("never")
} else {
  System.print("else") // expect: else
}
System.print("after") // expect: after
