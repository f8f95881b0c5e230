// Each call makes a new `count`.
var makeCounter = Fn.new {
  var count = 0
  return Fn.new { count = count + 1 }
}

var first = makeCounter.call()
var second = makeCounter.call()
System.print(first.call())
System.print(first.call())
System.print(second.call())
