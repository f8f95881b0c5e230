// rule: lexical.name
// The characters next to letters and digits in ASCII end a name or number.
var a = 8
var list = [5]
System.print(a/2) // expect: 4
System.print(8/a) // expect: 1
System.print(true?a:0) // expect: 8
System.print(true?9:0) // expect: 9
System.print(a^1) // expect: 9
System.print(list[0]) // expect: 5
class Tight{}
