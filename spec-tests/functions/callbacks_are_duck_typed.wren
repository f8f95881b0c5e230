// rule: functions.new
// Sequence methods accept any object with call, but sort, Fn.new and Fiber.new demand a real Fn.
class Twice {
  static call(n) { n * 2 }
  static call(a, b) { a < b }
}
System.print([1, 2].map(Twice).toList) // expect: [2, 4]
System.print(Fiber.new { [2, 1].sort(Twice) }.try()) // expect: Comparer must be a function.
System.print(Fiber.new { Fn.new(Twice) }.try()) // expect: Argument must be a function.
System.print(Fiber.new { Fiber.new(Twice) }.try()) // expect: Argument must be a function.
