// rule: fibers.try
// A try evaluates to the error, and its own fiber carries on.
{
  var before = "before"
  var caught = Fiber.new { 1 + "one" }.try()
  var passed = Fiber.new {|value| Fiber.abort(value) }.try(42)
  System.print([before, caught, passed]) // expect: [before, Right operand must be a number., 42]
  System.print(Fiber.current.error) // expect: null
}
