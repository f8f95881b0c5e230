// rule: syntax.branch
// A definition that starts with class cannot be a branch by itself.
if (true) class A {} // expect error
