// rule: lexical.string
// A string literal is the text between its quotes.
System.print("Hello, world!") // expect: Hello, world!
System.print("") // expect: 
System.print("  it's {$#@;} (ok)") // expect:   it's {$#@;} (ok)
