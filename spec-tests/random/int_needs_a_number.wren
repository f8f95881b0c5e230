// rule: random.int
// A range is not a bound.
import "random" for Random
Random.new(9).int(1..6) // expect runtime error: Right operand must be a number.
