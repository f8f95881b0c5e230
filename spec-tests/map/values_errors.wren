// rule: map.values
// The value sequence checks its iterator as the map does.
var values = {"a": 1}.values
System.print(Fiber.new { values.iterate("a") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { values.iteratorValue("a") }.try()) // expect: Iterator must be a number.
System.print(Fiber.new { values.iteratorValue(0.5) }.try()) // expect: Iterator must be an integer.
System.print(Fiber.new { Map.new().values.iteratorValue(0) }.try()) // expect: Iterator out of bounds.
