// rule: syntax.block-parameters
// No newline may come before the closing bar.
Fn.new {|a // expect error
| a }
