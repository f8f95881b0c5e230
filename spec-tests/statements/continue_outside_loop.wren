// rule: statements.outside-loop
// A continue needs a loop.
if (false) continue // expect error
