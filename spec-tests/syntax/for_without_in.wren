// rule: syntax.for
// The header needs the word in.
for (n 1..2) {} // expect error
