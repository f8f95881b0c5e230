// rule: lexical.source
// A string literal keeps bytes that are not UTF-8.
System.print("café" == "caf\xe9") // expect: true
