// rule: num.rounding
// truncate rounds towards zero.
System.print(4.9.truncate) // expect: 4
System.print((-4.9).truncate) // expect: -4
System.print(5000000000.5.truncate) // expect: 5000000000
System.print(Num.infinity.truncate) // expect: infinity
System.print(Num.nan.truncate) // expect: nan
