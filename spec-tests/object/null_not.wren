// rule: object.null-not
// Negating null gives true.
System.print(!null) // expect: true
System.print(!!null) // expect: false
