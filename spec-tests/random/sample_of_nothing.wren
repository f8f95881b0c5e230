// rule: random.sample
// An empty list has nothing to choose from.
import "random" for Random
Random.new(9).sample([]) // expect runtime error: Not enough elements to sample.
