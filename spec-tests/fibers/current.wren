// rule: fibers.current
// Fiber.current follows control from fiber to fiber.
var root = Fiber.current
var child = Fiber.new { Fiber.current }
System.print(child.call() == child) // expect: true
System.print(Fiber.current == root) // expect: true
System.print(Fn.new { Fiber.current }.call() == root) // expect: true
System.print(root == child) // expect: false
