// rule: scope.declaration
// Assignment does not declare a variable.
total = 1 // expect error
