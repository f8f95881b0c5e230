// rule: string.to-string
// A string is its own text, without quotes or escapes.
System.print("say \"hi\"".toString) // expect: say "hi"
System.print("a\0\x80".toString == "a\0\x80") // expect: true
