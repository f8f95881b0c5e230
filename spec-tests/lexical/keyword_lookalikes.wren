// rule: lexical.keyword
// A word that only starts like a keyword, or differs in case, is a name.
var classy = 1
var cla = 2
var If = 3
var null_ = 4
var in2 = 5
var whilf = 6
var new = 7
System.print(classy + cla + If + null_ + in2 + whilf + new) // expect: 28
