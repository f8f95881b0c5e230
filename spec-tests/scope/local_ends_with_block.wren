// rule: scope.local
// A local cannot be used after its block.
{
  var inner = 1
}
System.print(inner) // expect error
