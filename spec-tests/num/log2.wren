// rule: num.exp-log
// log2 is the logarithm to base 2.
System.print(256.log2) // expect: 8
System.print(0.125.log2) // expect: -3
System.print(10.log2) // expect: 3.3219280948874
System.print(0.log2) // expect: -infinity
System.print((-2).log2) // expect: nan
