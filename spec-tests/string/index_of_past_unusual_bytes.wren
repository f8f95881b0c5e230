// rule: string.index-of
// The search goes on past zero bytes and high bytes.
System.print("\0a".indexOf("a")) // expect: 1
System.print("x\0ab".indexOf("ab")) // expect: 2
System.print("\0\0a".indexOf("\0a")) // expect: 1
System.print("x\xfeab".indexOf("ab")) // expect: 2
System.print("xλλz".indexOf("λz")) // expect: 3
