// rule: meta.compile-expression
// The function evaluates the expression each time it is called.
import "meta" for Meta
var width = 2
var area = Meta.compileExpression("width * width")
System.print(area.call()) // expect: 4
width = 5
System.print(area.call()) // expect: 25
System.print(Meta.compileExpression("{}").call()) // expect: {}
System.print(Meta.compileExpression("\n\n1 +\n2").call()) // expect: 3
