// rule: object.type
// Each literal has its core class as its type.
System.print(true.type) // expect: Bool
System.print(false.type) // expect: Bool
System.print(null.type) // expect: Null
System.print(2.5.type) // expect: Num
System.print("".type) // expect: String
