// rule: random.sequence-seed
// An empty sequence is not a seed.
import "random" for Random
Random.new([]) // expect runtime error: Sequence cannot be empty.
