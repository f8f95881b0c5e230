// rule: statements.outside-loop
// A break needs a loop.
if (false) break // expect error
