// rule: fibers.yield-anywhere
// A fiber can pause in a condition, a loop header, a superclass or a constructor.
class Base {
  construct new() { _given = Fiber.yield() }
  given { _given }
}
var fiber = Fiber.new {
  if (Fiber.yield()) System.print("then")
  while (Fiber.yield()) System.print("round")
  for (n in Fiber.yield()) System.print(n + Fiber.yield())
  class Derived is (Fiber.yield()) {
    construct new() { super() }
  }
  System.print(Derived.new().given)
}
fiber.call()
fiber.call(true) // expect: then
fiber.call(true) // expect: round
fiber.call(false)
fiber.call(1..2)
fiber.call(10) // expect: 11
fiber.call(20) // expect: 22
fiber.call(Base)
fiber.call("field") // expect: field
