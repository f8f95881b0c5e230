// rule: system.text
// Printing stops at a NUL byte although the string keeps it.
var text = "left\0right"
System.print(text) // expect: left
System.print(text.count) // expect: 10
