// rule: limits.variable-name
// A parameter cannot have a name of 65 characters.
Fn.new {|n_123456789_123456789_123456789_123456789_123456789_123456789_123| 1 } // expect error
