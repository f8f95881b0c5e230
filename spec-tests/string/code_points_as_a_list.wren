// rule: string.code-points
// A byte that cannot be decoded appears as -1.
System.print("aλ🐦".codePoints.toList) // expect: [97, 955, 128038]
System.print("a\xe9b".codePoints.toList) // expect: [97, -1, 98]
