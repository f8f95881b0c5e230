// rule: string.bytes
// The byte iterator visits every offset.
System.print("€".bytes.iterate(null)) // expect: 0
System.print("€".bytes.iterate(0)) // expect: 1
System.print("€".bytes.iterate(1)) // expect: 2
System.print("€".bytes.iterate(2)) // expect: false
System.print("€".bytes.iterate(3)) // expect: false
System.print("€".bytes.iterate(-1)) // expect: false
System.print("a".bytes.iterate(null)) // expect: 0
System.print("".bytes.iterate(null)) // expect: false
System.print("€".bytes.iteratorValue(0)) // expect: 226
System.print("€".bytes.iteratorValue(-1)) // expect: 172
