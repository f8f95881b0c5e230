// rule: sequence.take
// A negative count is refused at once.
[1].take(-1) // expect runtime error: Count must be a non-negative integer.
