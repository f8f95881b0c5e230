// rule: statements.block
// Nested blocks run where they stand.
System.print(1) // expect: 1
{
  System.print(2) // expect: 2
  {
    System.print(3) // expect: 3
  }
  System.print(4) // expect: 4
}
System.print(5) // expect: 5
