// rule: divergences.stack-overflow
// Runaway recursion is a catchable runtime error.
// C VM: the stack grows until allocation fails, then it segfaults.
class Meter {
  static reading { reading }
}
var f = Fiber.new { Meter.reading }
f.try()
System.print(f.error != null) // expect: true
