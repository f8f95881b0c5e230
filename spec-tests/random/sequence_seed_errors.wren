// rule: random.sequence-seed
// Each of the first 16 elements must be a number, and a string is a sequence of strings.
import "random" for Random
System.print(Fiber.new { Random.new((1..15).toList + [null]) }.try()) // expect: Sequence elements must all be numbers.
System.print(Fiber.new { Random.new("12") }.try()) // expect: Sequence elements must all be numbers.
System.print(Fiber.new { Random.new("") }.try()) // expect: Sequence cannot be empty.
