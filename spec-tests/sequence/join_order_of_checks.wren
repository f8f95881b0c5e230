// rule: sequence.join
// A bad separator fails before the second element's toString, and a bad toString before the next.
class Loud {
  static toString { System.print("asked") }
}
class Mute {
  static toString { null }
}
System.print(Fiber.new { ["a", Loud].join(0) }.try()) // expect: Right operand must be a string.
System.print(Fiber.new { [Mute, Loud].join() }.try()) // expect: Right operand must be a string.
