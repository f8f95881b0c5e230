// rule: string.iterate
// false ends an iteration and cannot start one.
"ab".iterate(false) // expect runtime error: Iterator must be a number.
