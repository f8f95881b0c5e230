// rule: functions.recursion
// A function reaches itself through a variable declared before it.
var fibonacci
fibonacci = Fn.new {|n|
  if (n < 2) return n
  var left = fibonacci.call(n - 1)
  var right = fibonacci.call(n - 2)
  return left + right
}
System.print(fibonacci.call(10)) // expect: 55
