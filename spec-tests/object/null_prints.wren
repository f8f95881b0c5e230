// rule: object.null-to-string
// Null prints as its keyword.
System.print(null) // expect: null
