// rule: random.int
// int() is one whole word.
import "random" for Random
var random = Random.new(9)
System.print(random.int()) // expect: 460850475
System.print(random.int()) // expect: 257689931
System.print(random.int()) // expect: 3490018227
