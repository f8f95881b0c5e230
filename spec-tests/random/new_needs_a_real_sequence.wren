// rule: random.new
// An iterable object that does not inherit from Sequence is not a seed.
import "random" for Random
class Ones {
  static iterate(iterator) { true }
  static iteratorValue(iterator) { 1 }
}
Random.new(Ones) // expect runtime error: Seed must be a number or a sequence of numbers.
