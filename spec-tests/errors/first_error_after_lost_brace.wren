// rule: errors.first
// A block that has lost its brace goes on, however the lines below are indented.
{
  System.print(1)
System.print(2)
* // expect error