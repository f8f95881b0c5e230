// rule: syntax.block-parameters
// A block cannot start with |1|.
Fn.new {|1| 1 } // expect error
