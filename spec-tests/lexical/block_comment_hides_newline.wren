// rule: lexical.block-comment
// A newline inside a block comment is not a token.
var total = 1 /* spans
two lines */ + 2
System.print(total) // expect: 3
var f = Fn.new { /*
*/ "still an expression body" }
System.print(f.call()) // expect: still an expression body
