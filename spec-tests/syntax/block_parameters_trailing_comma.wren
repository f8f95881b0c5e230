// rule: syntax.block-parameters
// A block cannot start with |a,|.
Fn.new {|a,| 1 } // expect error
