// rule: syntax.block-parameters
// Newlines may come before each parameter of a block.
var add = Fn.new {|

  a,

  b| a + b }
System.print(add.call(1, 2)) // expect: 3
