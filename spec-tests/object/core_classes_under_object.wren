// rule: object.core-classes
// These core classes inherit directly from Object.
System.print(Bool.supertype) // expect: Object
System.print(Class.supertype) // expect: Object
System.print(ClassAttributes.supertype) // expect: Object
System.print(Fiber.supertype) // expect: Object
System.print(Fn.supertype) // expect: Object
System.print(MapEntry.supertype) // expect: Object
System.print(Null.supertype) // expect: Object
System.print(Num.supertype) // expect: Object
System.print(Sequence.supertype) // expect: Object
System.print(System.supertype) // expect: Object
