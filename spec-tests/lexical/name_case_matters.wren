// rule: lexical.name
// Names that differ in case, or in one last character, are different.
var size = 1
var Size = 2
var sizE = 3
var sizes = 4
System.print(size) // expect: 1
System.print(Size) // expect: 2
System.print(sizE) // expect: 3
System.print(sizes) // expect: 4
