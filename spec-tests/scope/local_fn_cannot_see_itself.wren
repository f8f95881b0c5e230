// rule: scope.initializer
// A local is not in scope in its own initialiser, even inside a closure, so the outer name is used.
var step = Fn.new { "outer" }
{
  var step = Fn.new { "inner then " + step.call() }
  System.print(step.call()) // expect: inner then outer
}
