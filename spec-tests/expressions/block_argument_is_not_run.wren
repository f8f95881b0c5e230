// rule: expressions.block-argument
// Passing a block does not run it.
Fn.new { System.print("never") }
System.print("only this") // expect: only this
