// rule: fibers.call
// A call evaluates to what the fiber's function returns.
System.print(Fiber.new { "expression" }.call()) // expect: expression
System.print(1 + Fiber.new {|n| n * 2 }.call(3) + 10) // expect: 17
System.print(Fiber.new {
  "dropped"
}.call()) // expect: null
