// rule: divergences.newline-after-parenthesis
// A newline after a token that cannot end a statement is ignored, including a grouping's (.
// C VM: compile error "Expected expression."
var total = (
  2 + 3)
System.print(total) // expect: 5
