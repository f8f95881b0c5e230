// rule: fibers.yield
// A generator hands back one value for each call.
var countdown = Fiber.new {
  for (n in 2..1) Fiber.yield(n)
  Fiber.yield()
  return "done"
}
System.print(countdown.call()) // expect: 2
System.print(countdown.call("ignored")) // expect: 1
System.print(countdown.call()) // expect: null
System.print(countdown.call()) // expect: done
