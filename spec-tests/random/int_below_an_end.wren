// rule: random.int
// The scaled float is rounded down, also when it is negative.
import "random" for Random
var random = Random.new(9)
System.print(random.int(1000)) // expect: 107
System.print(random.int(1000)) // expect: 812
System.print(random.int(1)) // expect: 0
System.print(random.int(0)) // expect: 0
System.print(random.int(-1000)) // expect: -913
System.print(random.int(1e12)) // expect: 98094588581
