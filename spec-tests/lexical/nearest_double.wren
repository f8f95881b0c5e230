// rule: lexical.decimal
// A literal is rounded to the nearest double, ties to even.
System.print(9007199254740993 == 9007199254740992) // expect: true
System.print(9007199254740995 == 9007199254740996) // expect: true
System.print(0.1 == 0.10000000000000001) // expect: true
