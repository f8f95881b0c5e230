// rule: object.is
// A value is an instance of its own class and of each superclass.
System.print(4 is Num) // expect: true
System.print(4 is Object) // expect: true
System.print(4 is String) // expect: false
System.print("four" is String) // expect: true
System.print("four" is Sequence) // expect: true
System.print("four" is Object) // expect: true
System.print("four" is List) // expect: false
System.print(false is Bool) // expect: true
System.print(null is Null) // expect: true
System.print(null is Bool) // expect: false
System.print(null is Object) // expect: true
