// rule: num.from-string
// Overflow and underflow are both errors, found before trailing text, and do not affect the next call.
System.print(Fiber.new { Num.fromString("-1e309") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { Num.fromString("0x1p1024") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { Num.fromString("1e-400") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { Num.fromString("1e-310") }.try()) // expect: Number literal is too large.
System.print(Fiber.new { Num.fromString("1e999 apples") }.try()) // expect: Number literal is too large.
System.print(Num.fromString("1")) // expect: 1
