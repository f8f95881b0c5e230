// rule: random.sample-several
// The count is compared with the size before anything else.
import "random" for Random
Random.new(9).sample([1, 2], "1") // expect runtime error: String does not implement '>(_)'.
