// rule: fibers.abort
// Fiber.abort(null) carries on and evaluates to the Fiber class.
System.print(Fiber.abort(null)) // expect: Fiber
