// rule: random.new
// An unseeded generator works, though its numbers are unspecified.
import "random" for Random
var random = Random.new()
var total = 0
for (draw in 1..16) total = total + random.int()
System.print(total > 0) // expect: true
