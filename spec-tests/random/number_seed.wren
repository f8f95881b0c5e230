// rule: random.number-seed
// A number fixes the whole state.
import "random" for Random
var random = Random.new(2024)
var total = 0
for (draw in 1..40) total = total + random.int()
System.print(total) // expect: 64761794852
