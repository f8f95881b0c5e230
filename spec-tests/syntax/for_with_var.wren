// rule: syntax.for
// The loop variable is written without var.
for (var n in 1..2) {} // expect error
