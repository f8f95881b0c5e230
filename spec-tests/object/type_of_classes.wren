// rule: object.type
// Following type from any value ends at Class.
System.print(Num.type) // expect: Num metaclass
System.print(Num.type.type) // expect: Class
System.print(Object.type) // expect: Object metaclass
System.print(Object.type.type) // expect: Class
System.print(Class.type) // expect: Class
