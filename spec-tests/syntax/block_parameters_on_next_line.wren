// rule: syntax.block-parameters
// The parameters must be on the line of the brace.
Fn.new {
  |a| // expect error