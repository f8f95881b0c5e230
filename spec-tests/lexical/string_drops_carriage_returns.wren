// rule: lexical.string
// Carriage returns written in a string are dropped, with or without a line feed.
System.print("a
b" == "a\nb") // expect: true
System.print("ab" == "ab") // expect: true
