// rule: syntax.condition
// The condition of while cannot be empty.
while () {} // expect error
