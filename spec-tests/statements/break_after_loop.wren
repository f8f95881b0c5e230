// rule: statements.outside-loop
// A loop that has ended does not allow a break.
while (false) {}
break // expect error
