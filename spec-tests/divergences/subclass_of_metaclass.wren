// rule: divergences.metaclass-superclass
// Inheriting from a metaclass is an error, as inheriting from Class is.
// C VM: it is allowed, giving plain instances Class's primitives; it prints false.
class Plain {}
var f = Fiber.new {
  class Odd is (Plain.type) {}
}
f.try()
System.print(f.error != null) // expect: true
