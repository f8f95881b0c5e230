// rule: divergences.foreign-class-missing
// A foreign class with no host behind it cannot be constructed.
// C VM: it calls a null pointer.
foreign class Handle {
  construct new() {}
}
var fiber = Fiber.new { Handle.new() }
fiber.try()
System.print(fiber.error is String) // expect: true
