// rule: string.index-of
// The search begins at the start offset, and the result still counts from the beginning.
System.print("banana".indexOf("an", 0)) // expect: 1
System.print("banana".indexOf("an", 1)) // expect: 1
System.print("banana".indexOf("an", 2)) // expect: 3
System.print("banana".indexOf("an", 4)) // expect: -1
System.print("banana".indexOf("na", 4)) // expect: 4
System.print("banana".indexOf("a", 5)) // expect: 5
System.print("banana".indexOf("na", 5)) // expect: -1
System.print("banana".indexOf("a", -1)) // expect: 5
System.print("banana".indexOf("b", -6)) // expect: 0
System.print("banana".indexOf("", 3)) // expect: 3
System.print("banana".indexOf("", -1)) // expect: 5
System.print("€€".indexOf("€", 1)) // expect: 3
