// rule: divergences.newline-after-parenthesis
// The variable of a for loop may be on the line after its parenthesis.
// C VM: compile error.
for (
  n in 1..1) System.print(n) // expect: 1
