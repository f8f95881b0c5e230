// rule: random.generator
// The sequence stays fixed after the position has gone round many times.
import "random" for Random
var random = Random.new(1..16)
var total = 0
for (draw in 1..200) total = total + random.int()
System.print(total) // expect: 449920910690
