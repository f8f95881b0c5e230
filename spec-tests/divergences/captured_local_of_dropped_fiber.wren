// rule: divergences.dropped-fiber
// A closure keeps its captured variable after the suspended fiber that owned it is collected.
// C VM: the fiber's stack is freed while still referenced, so the result is unpredictable (0 here).
var get = Fiber.new {
  var kept = 1234
  Fiber.yield(Fn.new { kept })
}.call()
System.gc()
var filler = (1..100).map {|n| List.filled(n % 10 + 1, 0) }.toList
System.print(get.call()) // expect: 1234
