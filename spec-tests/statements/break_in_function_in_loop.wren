// rule: statements.outside-loop
// A break cannot reach a loop outside its function.
while (false) Fn.new {|isFound|
  if (isFound) break // expect error
}
