// rule: list.times
// A list cannot be repeated a negative number of times.
[1] * -1 // expect runtime error: Count must be a non-negative integer.
