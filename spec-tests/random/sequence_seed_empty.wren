// rule: random.sequence-seed
// One element is enough for a seed, and none is too few.
import "random" for Random
var seed = [7]
System.print(Random.new(seed) is Random) // expect: true
seed.clear()
Random.new(seed) // expect runtime error: Sequence cannot be empty.
