// rule: syntax.branch
// A definition that starts with var cannot be a branch by itself.
if (true) var a = 1 // expect error
