// rule: syntax.block-parameters
// An empty parameter list is not allowed on a block argument.
var f = Fn.new {|| 1 } // expect error
