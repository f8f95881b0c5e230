// rule: num.roots
// cbrt keeps the sign.
System.print(64.cbrt) // expect: 4
System.print((-125).cbrt) // expect: -5
System.print(10.cbrt) // expect: 2.1544346900319
System.print((-0).cbrt) // expect: -0
