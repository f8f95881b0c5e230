// rule: string.plus
// + does not turn a number into text.
"route " + 66 // expect runtime error: Right operand must be a string.
