// rule: num.from-string
// A number is not accepted in place of its text.
Num.fromString(12) // expect runtime error: Argument must be a string.
