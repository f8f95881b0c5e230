// rule: statements.var
// A variable with no initializer holds null.
var outer
System.print(outer) // expect: null
{
  var inner
  System.print(inner) // expect: null
}
