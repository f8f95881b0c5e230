// rule: lexical.escape
// Each control escape is exactly one byte.
System.print("<\0>" == "<\x00>") // expect: true
System.print("<\a>" == "<\x07>") // expect: true
System.print("<\b>" == "<\x08>") // expect: true
System.print("<\t>" == "<\x09>") // expect: true
System.print("<\n>" == "<\x0a>") // expect: true
System.print("<\v>" == "<\x0b>") // expect: true
System.print("<\f>" == "<\x0c>") // expect: true
System.print("<\r>" == "<\x0d>") // expect: true
System.print("<\e>" == "<\x1b>") // expect: true
System.print("\01" == "\x001") // expect: true
System.print("a\0b" == "a") // expect: false
