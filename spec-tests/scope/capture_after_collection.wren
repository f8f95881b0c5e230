// rule: scope.capture-lifetime
// A variable can be captured again after the first function to capture it is collected.
var get
{
  var first = "first"
  var second = "second"
  Fn.new { first + second }
  System.gc()
  for (n in 1..50) [n, "x" * n]
  get = Fn.new { first + " " + second }
}
System.gc()
System.print(get.call()) // expect: first second
