// rule: num.from-string
// Text that is not wholly one number gives null.
System.print(Num.fromString("")) // expect: null
System.print(Num.fromString("x")) // expect: null
System.print(Num.fromString("3x")) // expect: null
System.print(Num.fromString("x3")) // expect: null
System.print(Num.fromString(".")) // expect: null
System.print(Num.fromString("-")) // expect: null
System.print(Num.fromString("--3")) // expect: null
System.print(Num.fromString("1.2.3")) // expect: null
System.print(Num.fromString("1,5")) // expect: null
System.print(Num.fromString("1e+")) // expect: null
System.print(Num.fromString("infinit")) // expect: null
System.print(Num.fromString("nan(")) // expect: null
System.print(Num.fromString("3\0")) // expect: null
