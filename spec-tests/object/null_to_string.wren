// rule: object.null-to-string
// toString gives null's keyword as a string.
System.print(null.toString == "null") // expect: true
