// rule: scope.shadowing
// The innermost declaration wins until its block ends.
var level = "module"
{
  System.print(level) // expect: module
  var level = "outer"
  {
    var level = "inner"
    level = "changed"
    System.print(level) // expect: changed
  }
  System.print(level) // expect: outer
}
System.print(level) // expect: module
