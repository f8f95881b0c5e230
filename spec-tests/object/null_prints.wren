// rule: object.null-to-string
// Null prints as its keyword, with nothing before or after it.
System.print("the word:") // expect: the word:
System.print("null") // expect: null
System.print(null) // expect: null
