// rule: object.class-attributes
// A core class has no attributes.
System.print(Object.attributes) // expect: null
System.print(Num.attributes) // expect: null
System.print(Num.type.attributes) // expect: null
