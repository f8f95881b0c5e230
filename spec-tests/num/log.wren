// rule: num.exp-log
// log is the natural logarithm.
System.print(1.log) // expect: 0
System.print(100.log) // expect: 4.6051701859881
System.print(0.log) // expect: -infinity
System.print((-1).log) // expect: nan
