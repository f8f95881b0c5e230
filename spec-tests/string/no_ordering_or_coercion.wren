// rule: string.plus
// Strings have no ordering operators and + never converts its operand.
System.print(Fiber.new { "a" < "b" }.try()) // expect: String does not implement '<(_)'.
System.print(Fiber.new { "a" + 1 }.try()) // expect: Right operand must be a string.
System.print(Fiber.new { 2 * "a" }.try()) // expect: Right operand must be a number.
