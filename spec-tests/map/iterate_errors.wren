// rule: map.iterate
// Both iteration methods check the iterator.
var map = {"a": 1}
System.print(Fiber.new { map.iterate(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { map.iteratorValue(null) }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { map.iteratorValue(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { Map.new().iteratorValue(0) }.try()) // expect: Iterator out of bounds.
map.remove("a")
System.print(Fiber.new { map.iteratorValue(0) }.try()) // expect: Iterator out of bounds.
