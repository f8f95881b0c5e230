// rule: num.equality
// Numbers are equal by value, and never equal to anything else.
System.print(5 == 5.0) // expect: true
System.print(5 == 6) // expect: false
System.print(6 == 5) // expect: false
System.print(5 != 5) // expect: false
System.print(5 != 6) // expect: true
System.print(6 != 5) // expect: true
System.print(5 == "5") // expect: false
System.print(5 != "5") // expect: true
System.print(0 == false) // expect: false
System.print(0 != null) // expect: true
