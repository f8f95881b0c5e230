// rule: string.iterate
// iterate accepts an offset inside a code point or outside the string.
System.print("€z".iterate(1)) // expect: 3
System.print("€z".iterate(2)) // expect: 3
System.print("z€".iterate(1)) // expect: false
System.print("ab".iterate(2)) // expect: false
System.print("ab".iterate(99)) // expect: false
System.print("ab".iterate(-1)) // expect: false
System.print("ab".iterate(-2)) // expect: false
System.print("a".iterate(null)) // expect: 0
System.print("".iterate(null)) // expect: false
System.print("".iterate(0)) // expect: false
