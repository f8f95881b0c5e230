// rule: string.split
// The delimiter must be a string. A number is not converted to one.
System.print("a1b".split("1")) // expect: [a, b]
"a1b".split(1) // expect runtime error: Delimiter must be a non-empty string.
