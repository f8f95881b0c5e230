// rule: num.sign
// sign tells which side of zero a number is on, however close.
System.print(30.sign) // expect: 1
System.print(0.001.sign) // expect: 1
System.print(0.sign) // expect: 0
System.print((-0).sign) // expect: 0
System.print((-0.001).sign) // expect: -1
System.print((-30).sign) // expect: -1
System.print(Num.infinity.sign) // expect: 1
