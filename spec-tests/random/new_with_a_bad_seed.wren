// rule: random.new
// A number is a seed, and null is not.
import "random" for Random
var seed = 0
System.print(Random.new(seed) is Random) // expect: true
seed = null
Random.new(seed) // expect runtime error: Seed must be a number or a sequence of numbers.
