// rule: fibers.transfer-error
// transferError to the running fiber acts like abort, and with null it acts like transfer.
System.print(Fiber.new { Fiber.current.transferError("mine") }.try()) // expect: mine
Fiber.new {|v| System.print(v) }.transferError(null) // expect: null
