// rule: syntax.condition
// The condition of if cannot be empty.
if () {} // expect error
