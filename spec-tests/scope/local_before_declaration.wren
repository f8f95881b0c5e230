// rule: scope.local
// A local cannot be used above its declaration, even if capitalised.
{
  System.print(Later) // expect error
  var Later = 1
}
