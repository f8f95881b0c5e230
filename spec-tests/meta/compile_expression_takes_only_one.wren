// rule: meta.compile-expression
// Anything but exactly one expression gives null, which cannot be called.
import "meta" for Meta
System.print(Meta.compileExpression("")) // expect: null
System.print(Meta.compileExpression("1 2")) // expect: null
System.print(Meta.compileExpression("1\n")) // expect: null
Meta.compileExpression("return 1").call() // expect runtime error: Null does not implement 'call()'.
