// rule: string.split
// The delimiter must be a string.
"a1b".split(1) // expect runtime error: Delimiter must be a non-empty string.
