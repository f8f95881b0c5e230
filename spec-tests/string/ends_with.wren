// rule: string.ends-with
// Every byte of the suffix must match, and the suffix may be the whole string.
System.print("lantern".endsWith("n")) // expect: true
System.print("lantern".endsWith("tern")) // expect: true
System.print("lantern".endsWith("fern")) // expect: false
System.print("lantern".endsWith("tero")) // expect: false
System.print("lantern".endsWith("ter")) // expect: false
System.print("lantern".endsWith("lantern")) // expect: true
System.print("lantern".endsWith("a lantern")) // expect: false
System.print("lantern".endsWith("")) // expect: true
System.print("".endsWith("")) // expect: true
System.print("".endsWith("\0")) // expect: false
System.print("".endsWith("\x81")) // expect: false
System.print("a\0b".endsWith("\0c")) // expect: false
System.print("€".endsWith("\xac")) // expect: true
