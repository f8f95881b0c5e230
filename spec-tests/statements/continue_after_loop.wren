// rule: statements.outside-loop
// A loop that has ended does not allow a continue.
while (false) {}
continue // expect error
