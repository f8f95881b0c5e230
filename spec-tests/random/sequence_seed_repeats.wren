// rule: random.sequence-seed
// A short sequence is repeated to fill the state.
import "random" for Random
for (seed in [[7], [7, 8, 4294967295], 1..15]) {
  var random = Random.new(seed)
  var total = 0
  for (draw in 1..20) total = total + random.int()
  System.print(total)
}
// expect: 38270845581
// expect: 38908360133
// expect: 52152208051
