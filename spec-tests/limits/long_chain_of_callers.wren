// rule: limits.call-depth
// A thousand fibers can each wait for the next.
var descend
descend = Fn.new {|n| n == 0 ? 0 : 1 + Fiber.new(descend).call(n - 1) }
System.print(descend.call(1000)) // expect: 1000
