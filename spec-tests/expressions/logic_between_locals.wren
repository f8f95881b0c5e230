// rule: expressions.or
// A choice leaves exactly one value, whichever way it goes.
{
  var a = null || 1
  var b = 2 || 0
  var c = 0 && 3
  var d = false && 0
  var e = a ? 5 : 0
  var f = d ? 0 : 6
  System.print(a + b + c + e + f) // expect: 17
  System.print(d) // expect: false
}
