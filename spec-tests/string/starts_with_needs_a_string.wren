// rule: string.starts-with
// The prefix must be a string.
"1st".startsWith(1) // expect runtime error: Argument must be a string.
