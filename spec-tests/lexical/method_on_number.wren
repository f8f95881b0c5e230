// rule: lexical.decimal
// A dot that no digit follows starts a method call.
System.print(16.sqrt) // expect: 4
System.print(2.5.floor) // expect: 2
