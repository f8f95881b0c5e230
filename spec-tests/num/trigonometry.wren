// rule: num.trigonometry
// Angles are in radians.
System.print(0.sin) // expect: 0
System.print(0.cos) // expect: 1
System.print(0.tan) // expect: 0
System.print(2.sin) // expect: 0.90929742682568
System.print(2.cos) // expect: -0.41614683654714
System.print(2.tan) // expect: -2.1850398632615
System.print((-0).sin) // expect: -0
System.print(Num.infinity.cos) // expect: nan
