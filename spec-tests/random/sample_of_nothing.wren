// rule: random.sample
// A list of one gives its element, and an empty list has nothing to choose from.
import "random" for Random
var dice = Random.new(9)
var hat = ["rabbit"]
System.print(dice.sample(hat)) // expect: rabbit
hat.clear()
dice.sample(hat) // expect runtime error: Not enough elements to sample.
