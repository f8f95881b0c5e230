// rule: syntax.branch
// A var cannot be the whole body of while.
while (false) var a // expect error
