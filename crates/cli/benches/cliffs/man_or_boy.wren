// Deep recursion through closures: Knuth's man-or-boy test.
var A
A = Fn.new {|k, x1, x2, x3, x4, x5|
  var b
  b = Fn.new {
    k = k - 1
    return A.call(k, b, x1, x2, x3, x4)
  }
  return k <= 0 ? x4.call() + x5.call() : b.call()
}
var Constant = Fn.new {|n| Fn.new { n } }
var arguments = [1, -1, -1, 1, 0].map(Constant).toList
System.print(A.call(19, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]))
