// A thousand generators, each relaying the next one's values.
var Relay = Fn.new {|depth|
  return Fiber.new {
    if (depth == 0) {
      for (i in 0...3000) Fiber.yield(i)
      return
    }
    var inner = Relay.call(depth - 1)
    while (true) {
      var value = inner.call()
      if (inner.isDone) break
      Fiber.yield(value)
    }
  }
}
var outer = Relay.call(1000)
var total = 0
while (!outer.isDone) total = total + (outer.call() || 0)
System.print(total)
