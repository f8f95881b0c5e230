// rule: statements.outside-loop
// A continue cannot reach a loop outside its function.
while (false) {
  Fn.new {
    continue // expect error
  }
}
