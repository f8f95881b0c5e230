// rule: object.class-name
// name and toString give the name of a class as a string.
System.print(Num.name) // expect: Num
System.print(Num.name == "Num") // expect: true
System.print(Num.name.count) // expect: 3
System.print(Object.name + "!") // expect: Object!
System.print(Class.toString == "Class") // expect: true
System.print(Num.type.name) // expect: Num metaclass
