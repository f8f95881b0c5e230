// rule: lexical.decimal
// Leading zeros do not make a number octal.
System.print(017) // expect: 17
System.print(0089) // expect: 89
System.print(00.25) // expect: 0.25
