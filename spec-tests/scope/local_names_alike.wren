// rule: scope.local
// Locals whose names share a prefix are different.
{
  var ab = 1
  var a = 2
  var abc = 3
  var ac = 4
  System.print(ab * 1000 + a * 100 + abc * 10 + ac) // expect: 1234
}
