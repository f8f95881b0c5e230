// rule: scope.declaration
// A class's name is an ordinary variable.
class Shape {}
var original = Shape
Shape = "reassigned"
System.print(Shape) // expect: reassigned
System.print(original) // expect: Shape
