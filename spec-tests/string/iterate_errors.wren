// rule: string.iterate
// Both iteration methods check the iterator.
System.print(Fiber.new { "ab".iterate(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { "ab".iterate(-0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { "".iterate("0") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { "ab".iteratorValue(null) }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { "ab".iteratorValue(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { "ab".iteratorValue(2) }.try()) // expect: Iterator out of bounds.
System.print(Fiber.new { "ab".iteratorValue(-3) }.try()) // expect: Iterator out of bounds.
