// rule: num.pow
// The receiver is the base and the argument the power.
System.print(3.pow(4)) // expect: 81
System.print(4.pow(-2)) // expect: 0.0625
System.print(81.pow(0.5)) // expect: 9
System.print((-3).pow(2)) // expect: 9
System.print(0.pow(-1)) // expect: infinity
System.print(10.pow(309)) // expect: infinity
System.print(1.pow(Num.nan)) // expect: 1
