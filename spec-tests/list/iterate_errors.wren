// rule: list.iterate
// Both iteration methods check the iterator.
System.print(Fiber.new { [].iterate(false) }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { [1].iterate(-0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { [1].iteratorValue(null) }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { [1].iteratorValue(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { [1].iteratorValue(-2) }.try()) // expect: Iterator out of bounds.
