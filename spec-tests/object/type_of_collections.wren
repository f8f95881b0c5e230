// rule: object.type
// Lists, maps and ranges have their core classes as types.
System.print([].type) // expect: List
System.print({}.type) // expect: Map
System.print((1...2).type) // expect: Range
