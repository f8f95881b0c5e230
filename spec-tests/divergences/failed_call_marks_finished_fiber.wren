// rule: divergences.failed-call
// Calling a finished fiber gives the same error every time.
// C VM: the failed call records a caller, so the second says "Fiber has already been called."
var done = Fiber.new {}
done.call()
System.print(Fiber.new { done.call() }.try()) // expect: Cannot call a finished fiber.
System.print(Fiber.new { done.call() }.try()) // expect: Cannot call a finished fiber.
