// rule: num.comparison
// Each comparison refuses an operand that is not a number.
System.print(Fiber.new { 1 < "2" }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 1 <= "2" }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 1 > true }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 1 >= null }.try()) // expect: Right operand must be a number.
