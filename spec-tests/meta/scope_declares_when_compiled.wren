// rule: meta.scope
// A declared variable exists, as null, before its declaration has run.
import "meta" for Meta
var declare = Meta.compile("var late = \"set\"")
var read = Meta.compileExpression("late")
System.print(read.call()) // expect: null
declare.call()
System.print(read.call()) // expect: set
