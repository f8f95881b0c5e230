// rule: scope.duplicate
// An import cannot take the name of a variable in its scope.
var Meta
import "meta" for Meta // expect error
