// rule: object.bool-to-string
// toString gives a boolean's keyword as a string.
System.print(true.toString == "true") // expect: true
System.print(false.toString == "false") // expect: true
