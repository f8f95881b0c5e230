// rule: string.split
// The empty string is not a delimiter.
"abc".split("") // expect runtime error: Delimiter must be a non-empty string.
