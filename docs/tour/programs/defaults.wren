System.print(null ?? "default") // expect: default
System.print(false ?? "default") // expect: false
System.print(1 ?? Fiber.abort("not evaluated")) // expect: 1

var fiber = Fiber.new { Fiber.yield() ?? "resumed with nothing" }
fiber.call()
System.print(fiber.call()) // expect: resumed with nothing
