// rule: syntax.newline-ends-statement
// A brace on the line after a getter call opens a plain block, not a block argument.
var size = [1, 2, 3].count
{
  System.print("plain block") // expect: plain block
}
System.print(size) // expect: 3
