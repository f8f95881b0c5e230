// rule: string.split
// The search goes on after the end of each match.
System.print("a---b".split("--")) // expect: [a, -b]
System.print("a----b".split("--")) // expect: [a, , b]
