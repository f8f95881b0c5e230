// rule: statements.outside-loop
// A continue cannot reach a loop outside its function.
while (false) Fn.new {|isSkipped|
  if (isSkipped) continue // expect error
}
