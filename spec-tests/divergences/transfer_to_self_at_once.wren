// rule: divergences.first-transfer-to-self
// A fiber's first act may be a transfer to itself.
// C VM: it prints "instance of Fiber".
System.print(Fiber.new { Fiber.current.transfer("value") }.call()) // expect: value
