// rule: scope.initializer
// In its own initializer, a local's name means the outer variable.
var depth = 1
{
  var depth = depth + 1
  {
    var depth = depth * 10
    System.print(depth) // expect: 20
  }
}
