// rule: lexical.whitespace
// Lines may end in a carriage return and a line feed.
System.print("one")

System.print("two") 
// expect: one
// expect: two
