// rule: divergences.newline-after-equals
// A newline after a token that cannot end a statement is ignored, including = in an assignment.
// C VM: compile error "Expected expression.", although var and setters accept the same newline.
var total
total =
  5
System.print(total) // expect: 5
