// rule: scope.capture-lifetime
// Each call makes its own variables, which outlive it.
var counter = Fn.new {|count| Fn.new { count = count + 1 } }
var low = counter.call(0)
var high = counter.call(100)
low.call()
System.print(low.call()) // expect: 2
System.print(high.call()) // expect: 101
