// rule: scope.duplicate
// A module cannot declare a name twice.
var twice = 1
var twice = 2 // expect error
