// rule: expressions.interpolation
// A toString that returns a non-string prints a placeholder alone but is an error in interpolation or a list.
class Odd {
  construct new() {}
  toString { 7 }
}
System.print(Odd.new()) // expect: [invalid toString]
System.print(Fiber.new { "%(Odd.new())" }.try()) // expect: Right operand must be a string.
System.print(Fiber.new { [Odd.new()].toString }.try()) // expect: Right operand must be a string.
