// rule: syntax.branch
// A definition that starts with import cannot be a branch by itself.
if (true) import "meta" // expect error
