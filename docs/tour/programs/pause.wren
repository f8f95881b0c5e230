var fiber = Fiber.new { Fiber.yield("half") || "done" }
fiber.call()
fiber.call(false)
