// rule: num.bitwise
// Each bitwise operator refuses an operand that is not a number.
System.print(Fiber.new { 1 & "1" }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 1 | null }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { 1 ^ false }.try()) // expect: Right operand must be a number.
