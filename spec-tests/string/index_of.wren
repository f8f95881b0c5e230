// rule: string.index-of
// indexOf gives the byte offset of the first match, or -1.
System.print("banana".indexOf("b")) // expect: 0
System.print("banana".indexOf("an")) // expect: 1
System.print("banana".indexOf("nana")) // expect: 2
System.print("banana".indexOf("banana")) // expect: 0
System.print("banana".indexOf("bananas")) // expect: -1
System.print("banana".indexOf("nab")) // expect: -1
System.print("bananas".indexOf("s")) // expect: 6
System.print("€€z".indexOf("z")) // expect: 6
System.print("€".indexOf("\xac")) // expect: 2
System.print("banana".indexOf("")) // expect: 0
System.print("".indexOf("")) // expect: 0
System.print("".indexOf("a")) // expect: -1
