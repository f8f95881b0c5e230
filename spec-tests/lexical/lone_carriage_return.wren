// rule: lexical.whitespace
// A carriage return alone is a space, not a newline.
System.print(1 + 2) // expect: 3
