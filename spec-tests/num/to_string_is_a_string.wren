// rule: num.to-string
// toString returns the text that is printed.
System.print(42.toString == "42") // expect: true
System.print((-0.5).toString.count) // expect: 4
System.print((Num.smallest / 4503599627370496).toString) // expect: 4.9406564584125e-324
