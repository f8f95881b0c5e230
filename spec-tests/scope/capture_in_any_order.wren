// rule: scope.capture
// Variables captured in different orders are still shared after their block ends.
var set
var get
{
  var a = 1
  var b = 2
  var c = 3
  var d = 4
  set = Fn.new { b = d = a = c = 0 }
  get = Fn.new { [c, a, d, b] }
}
System.print(get.call()) // expect: [3, 1, 4, 2]
set.call()
System.print(get.call()) // expect: [0, 0, 0, 0]
