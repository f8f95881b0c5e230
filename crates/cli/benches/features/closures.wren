// Making closures, calling them, and changing the variables that they share.
var makeCounter = Fn.new {|step|
  var count = 0
  return Fn.new { count = count + step }
}
var compose = Fn.new {|outer, inner| Fn.new {|n| outer.call(inner.call(n)) } }

var total = 0
for (i in 1..200000) {
  var counter = makeCounter.call(i % 5)
  counter.call()
  counter.call()
  var both = compose.call(Fn.new {|n| n + i }, Fn.new {|n| n * 2 })
  total = total + both.call(counter.call())
}
System.print(total)
