// rule: syntax.for
// No newline may come before the end of the header.
for (n in 1..2 // expect error
) {}
