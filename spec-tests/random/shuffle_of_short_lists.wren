// rule: random.shuffle
// A list of one element or none is left alone and draws nothing.
import "random" for Random
var random = Random.new(9)
var one = ["a"]
System.print(random.shuffle([])) // expect: null
random.shuffle(one)
System.print(one) // expect: [a]
System.print(random.int() == Random.new(9).int()) // expect: true
