// rule: map.key-types
// Every method checks its key, and no other kind of object is one.
var map = {}
System.print(Fiber.new { map[{}] = 1 }.try()) // expect: Key must be a value type.
System.print(Fiber.new { map.containsKey(Fn.new {}) }.try()) // expect: Key must be a value type.
System.print(Fiber.new { map.remove(Fiber.current) }.try()) // expect: Key must be a value type.
System.print(Fiber.new { map[MapEntry.new(1, 2)] }.try()) // expect: Key must be a value type.
System.print(Fiber.new { ({[]: 1}) }.try()) // expect: Key must be a value type.
System.print(map.count) // expect: 0
