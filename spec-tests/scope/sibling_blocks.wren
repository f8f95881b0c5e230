// rule: scope.local
// Blocks side by side may use the same name.
{
  var outer = "outer"
  {
    var name = "first"
    System.print(name) // expect: first
  }
  {
    var name
    System.print(name) // expect: null
  }
  var name = "third"
  System.print(name) // expect: third
  System.print(outer) // expect: outer
}
