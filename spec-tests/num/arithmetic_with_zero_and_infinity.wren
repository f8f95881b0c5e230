// rule: num.arithmetic
// Division by zero is no error, and zero keeps its sign.
System.print(3 / 0) // expect: infinity
System.print(3 / -0) // expect: -infinity
System.print(0 / 0) // expect: nan
System.print(0 / -3) // expect: -0
System.print(-0 + -0) // expect: -0
System.print(0 - 0) // expect: 0
System.print(1 / 0 - 1 / 0) // expect: nan
System.print(1 / 0 * 0) // expect: nan
