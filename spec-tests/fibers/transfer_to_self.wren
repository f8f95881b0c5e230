// rule: fibers.transfer
// A transfer to the running fiber evaluates to its own value.
System.print("start") // expect: start
System.print(Fiber.current.transfer("same")) // expect: same
System.print(Fiber.current.transfer()) // expect: null
