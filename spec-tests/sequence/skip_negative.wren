// rule: sequence.skip
// A negative count is refused at once.
[1].skip(-1) // expect runtime error: Count must be a non-negative integer.
