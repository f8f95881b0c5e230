// rule: string.contains
// A string cannot be searched for a number.
"route 66".contains(66) // expect runtime error: Argument must be a string.
