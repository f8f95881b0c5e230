// rule: string.index-of
// The text to find must be a string.
"a1".indexOf(1) // expect runtime error: Argument must be a string.
