// rule: num.from-string
// Decimal text gives its number.
System.print(Num.fromString("7") + 1) // expect: 8
System.print(Num.fromString("-12.75")) // expect: -12.75
System.print(Num.fromString("007")) // expect: 7
System.print(Num.fromString("-0")) // expect: -0
System.print(Num.fromString("25e2")) // expect: 2500
System.print(Num.fromString("25E-2")) // expect: 0.25
System.print(Num.fromString("1.e+1")) // expect: 10
System.print(Num.fromString("0.1") == 0.1) // expect: true
