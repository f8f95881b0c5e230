// rule: scope.core-variables
// A core class's name cannot be declared at the top level.
var System // expect error
