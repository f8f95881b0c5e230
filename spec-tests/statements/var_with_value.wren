// rule: statements.var
// A variable holds its initializer's value.
var width = 6
var area = width * 7
System.print(area) // expect: 42
