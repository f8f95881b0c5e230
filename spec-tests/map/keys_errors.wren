// rule: map.keys
// The key sequence checks its iterator as the map does.
var keys = {"a": 1}.keys
System.print(Fiber.new { keys.iterate("a") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { keys.iteratorValue("a") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { keys.iteratorValue(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { Map.new().keys.iteratorValue(0) }.try()) // expect: Iterator out of bounds.
