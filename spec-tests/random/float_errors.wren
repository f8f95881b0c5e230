// rule: random.float
// A bad bound fails in the arithmetic, after its draw.
import "random" for Random
var random = Random.new(9)
System.print(Fiber.new { random.float("1") }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { random.float(null, 1) }.try()) // expect: Right operand must be a number.
System.print(Fiber.new { random.float(0, null) }.try()) // expect: Null does not implement '-(_)'.
System.print(random.float()) // expect: 0.87088585370117
