// rule: fibers.try
// A fiber started by call is protected once try resumes it.
var fiber = Fiber.new { Fiber.abort(Fiber.yield()) }
fiber.call()
System.print(fiber.try("late")) // expect: late
