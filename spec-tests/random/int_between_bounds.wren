// rule: random.int
// The start is added after rounding, so it keeps its fraction.
import "random" for Random
var random = Random.new(9)
System.print(random.int(100, 200)) // expect: 110
System.print(random.int(-200, -100)) // expect: -119
System.print(random.int(200, 100)) // expect: 199
System.print(random.int(4, 5)) // expect: 4
System.print(random.int(4, 4)) // expect: 4
System.print(random.int(0.5, 100)) // expect: 9.5
