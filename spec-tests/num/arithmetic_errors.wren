// rule: num.arithmetic
// Each arithmetic operator refuses an operand that is not a number.
System.print(Fiber.new { 8 + null }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 8 - true }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 8 * "2" }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 8 / [2] }.try()) // expect: Right operand must be a number.
