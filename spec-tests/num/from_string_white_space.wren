// rule: num.from-string
// White space may stand before and after the number, but not inside it.
System.print(Num.fromString("  3")) // expect: 3
System.print(Num.fromString("3  ")) // expect: 3
System.print(Num.fromString(" \t\n\v\f\r3 \t\n\v\f\r")) // expect: 3
System.print(Num.fromString("3 x")) // expect: null
System.print(Num.fromString("3 .5")) // expect: null
System.print(Num.fromString("3\u00a0")) // expect: null
