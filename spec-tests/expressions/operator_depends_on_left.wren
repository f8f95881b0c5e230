// rule: expressions.operator
// One operator means different things for different left operands.
System.print(1 + 2) // expect: 3
System.print("1" + "2") // expect: 12
System.print(2 * 3) // expect: 6
System.print("2" * 3) // expect: 222
