// rule: divergences.newline-after-parenthesis
// A condition may start on the line after its parenthesis.
// C VM: compile error.
if (
  true) System.print("if") // expect: if
while (

  false) {}
