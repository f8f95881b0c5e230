// rule: object.class-supertype
// Following supertype from any class ends at Object and then null.
System.print(String.supertype) // expect: Sequence
System.print(String.supertype.supertype) // expect: Object
System.print(Object.supertype) // expect: null
System.print(String.type.supertype) // expect: Class
System.print(Object.type.supertype) // expect: Class
