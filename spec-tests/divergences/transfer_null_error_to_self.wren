// rule: divergences.first-transfer-to-self
// Sending `null` as an error to the running fiber is a plain transfer.
// C VM: it evaluates to the fiber.
System.print(Fiber.new { Fiber.current.transferError(null) }.call()) // expect: null
