// rule: object.is
// A class is an instance of its metaclass, of Class and of Object, but not of itself.
System.print(Num is Num) // expect: false
System.print(Num is Num.type) // expect: true
System.print(Num is String.type) // expect: false
System.print(Num is Class) // expect: true
System.print(Num is Object) // expect: true
System.print(Class is Class) // expect: true
System.print(Object is Class) // expect: true
System.print(4 is Class) // expect: false
