// rule: lexical.decimal
// A dot between digits starts the fraction.
System.print(0.5) // expect: 0.5
System.print(19.09) // expect: 19.09
System.print(3.90) // expect: 3.9
System.print(7.0) // expect: 7
