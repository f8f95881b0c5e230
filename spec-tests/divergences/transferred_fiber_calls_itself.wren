// rule: divergences.call-running-fiber
// Calling the running fiber is an error however that fiber was started.
// C VM: a fiber started by transfer has no caller, so the call succeeds and try returns null; it prints false.
var main = Fiber.current
var job = Fiber.new {
  var me = Fiber.current
  System.print(Fiber.new { me.call() }.try() != null) // expect: true
  main.transfer()
}
job.transfer()
