// rule: divergences.out-of-memory
// A list too large to make is a catchable error.
// C VM: it takes the size modulo 2^32 (undefined in C) and makes a list of one element; it prints false.
var fiber = Fiber.new { List.filled(1099511627777, 0) }
fiber.try()
System.print(fiber.error != null) // expect: true
