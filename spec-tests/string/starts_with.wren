// rule: string.starts-with
// Every byte of the prefix must match, and the prefix may be the whole string.
System.print("lantern".startsWith("l")) // expect: true
System.print("lantern".startsWith("lant")) // expect: true
System.print("lantern".startsWith("land")) // expect: false
System.print("lantern".startsWith("lanz")) // expect: false
System.print("lantern".startsWith("ant")) // expect: false
System.print("lantern".startsWith("lantern")) // expect: true
System.print("lantern".startsWith("lantern\0")) // expect: false
System.print("lantern".startsWith("")) // expect: true
System.print("".startsWith("")) // expect: true
System.print("a\0b".startsWith("a\0c")) // expect: false
System.print("€".startsWith("\xe2")) // expect: true
