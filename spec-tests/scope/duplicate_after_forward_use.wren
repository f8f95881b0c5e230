// rule: scope.duplicate
// A name used before its declaration can still be declared only once.
System.print(Twice)
var Twice
var Twice // expect error
