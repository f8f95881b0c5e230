// rule: random.sample-several
// A sample cannot be larger than the list.
import "random" for Random
Random.new(9).sample([1, 2], 3) // expect runtime error: Not enough elements to sample.
