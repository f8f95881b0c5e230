// rule: divergences.out-of-memory
// A list too large for any machine is a catchable error.
// C VM: it asks for 28 GB, and crashes if that is refused.
System.print(Fiber.new { List.filled(1e12, 0) }.try()) // expect: Out of memory.
