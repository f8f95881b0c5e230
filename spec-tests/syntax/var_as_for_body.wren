// rule: syntax.branch
// A var cannot be the whole body of for.
for (n in 1..2) var a // expect error
