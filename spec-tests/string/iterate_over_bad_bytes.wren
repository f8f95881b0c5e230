// rule: string.iterate
// Iteration stops at offset 0 and at every byte that is not a continuation byte.
System.print("\x80\x80a".iterate(null)) // expect: 0
System.print("\x80\x80a".iterate(0)) // expect: 2
System.print("a\xbf\xc0".iterate(0)) // expect: 2
System.print("\xe2ab".iterate(0)) // expect: 1
System.print("a\0b".iterate(0)) // expect: 1
