// rule: lexical.name
// A name may use every letter, every digit and the underscore.
var abcdefghijklmnopqrstuvwxyz = "lower"
var ABCDEFGHIJKLMNOPQRSTUVWXYZ = "upper"
var z0123456789_a = "digits"
var Z_A = "edges"
System.print(abcdefghijklmnopqrstuvwxyz) // expect: lower
System.print(ABCDEFGHIJKLMNOPQRSTUVWXYZ) // expect: upper
System.print(z0123456789_a) // expect: digits
System.print(Z_A) // expect: edges
