// rule: expressions.assignment
// Assigning to one local leaves its neighbours alone.
{
  var a = 1
  var b = 2
  var c = 3
  System.print(b = a + c) // expect: 4
  System.print(a * 100 + b * 10 + c) // expect: 143
}
