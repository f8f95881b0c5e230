// rule: syntax.branch
// A var cannot be the whole body of else.
if (true) 1 else var a // expect error
