// rule: string.split
// The empty string can be split, but is not a delimiter.
System.print("".split("-").count) // expect: 1
"to-do".split("") // expect runtime error: Delimiter must be a non-empty string.
