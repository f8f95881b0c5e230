// rule: random.float
// Every one of the 53 bits of a float is fixed.
import "random" for Random
var random = Random.new(9)
for (draw in 1..4) System.print(random.float() * 2.pow(53) % 2.pow(32))
// expect: 2776369483
// expect: 1986854659
// expect: 1799226880
// expect: 42353191
