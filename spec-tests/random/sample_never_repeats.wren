// rule: random.sample-several
// An index that comes up twice is replaced, in a small sample as in a large one.
import "random" for Random
var repeats = 0
var numbers = (0...21).toList
var random = Random.new(9)
for (count in [5, 6, 21] * 20) {
  var seen = {}
  for (n in random.sample(numbers, count)) seen[n] = true
  repeats = repeats + count - seen.count
}
System.print(repeats) // expect: 0
System.print(Random.new(2).sample(numbers, 5)) // expect: [10, 7, 15, 8, 20]
