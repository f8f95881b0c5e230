// rule: scope.local
// An inner block can read and assign the variables around it.
{
  var count = 1
  {
    {
      count = count + 1
    }
  }
  System.print(count) // expect: 2
}
