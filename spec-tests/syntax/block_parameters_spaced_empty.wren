// rule: syntax.block-parameters
// A block cannot start with |/**/|.
Fn.new {|/**/| 1 } // expect error
