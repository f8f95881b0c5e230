// rule: object.bool-to-string
// The booleans print as their keywords.
System.print(true) // expect: true
System.print(false) // expect: false
