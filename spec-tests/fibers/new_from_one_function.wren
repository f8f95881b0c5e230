// rule: fibers.new
// Fibers made from one function have their own locals.
var body = Fn.new {|n|
  while (true) Fiber.yield(n = n + 1)
}
var low = Fiber.new(body)
var high = Fiber.new(body)
System.print([low.call(0), high.call(10), low.call(), high.call()]) // expect: [1, 11, 2, 12]
