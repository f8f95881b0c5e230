// rule: lexical.escape
// A quote, a backslash, a percent sign and a line feed can be escaped.
System.print("say \"hi\"") // expect: say "hi"
System.print("back\\slash\\") // expect: back\slash\
System.print("100\% \%(not code)") // expect: 100% %(not code)
System.print("up\ndown")
// expect: up
// expect: down
