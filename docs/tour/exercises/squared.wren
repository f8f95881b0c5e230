System.print(7.squared) // expect: 49
System.print((-1.5).squared) // expect: 2.25
