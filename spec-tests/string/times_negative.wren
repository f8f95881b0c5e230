// rule: string.times
// A string cannot be repeated a negative number of times.
"la" * -1 // expect runtime error: Count must be a non-negative integer.
