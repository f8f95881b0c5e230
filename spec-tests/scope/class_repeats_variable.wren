// rule: scope.duplicate
// A class cannot take the name of a variable in its scope.
var Shape
class Shape {} // expect error
