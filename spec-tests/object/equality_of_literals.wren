// rule: object.equality
// == and != compare booleans, null and strings by value, and never convert.
System.print(true == true) // expect: true
System.print(true == false) // expect: false
System.print(true != true) // expect: false
System.print(true != false) // expect: true
System.print(null == null) // expect: true
System.print(null != null) // expect: false
System.print(null == false) // expect: false
System.print(false != null) // expect: true
System.print("oak" == "oak") // expect: true
System.print("oak" == "ash") // expect: false
System.print("oak" != "oak") // expect: false
System.print("oak" != "ash") // expect: true
System.print("" == false) // expect: false
System.print("1" != 1) // expect: true
