// rule: random.generator
// Drawing from one generator does not move another.
import "random" for Random
var first = Random.new(5)
var second = Random.new(5)
var word = first.int()
first.int()
Random.new(6).int()
System.print(second.int() == word) // expect: true
