// rule: random.float
// The bounds scale and shift the float, in whichever order they come.
import "random" for Random
var random = Random.new(9)
System.print(random.float(50)) // expect: 5.3650056463216
System.print(random.float(-2)) // expect: -1.6251663805014
System.print(random.float(10, 14)) // expect: 10.016854131537
System.print(random.float(14, 10)) // expect: 10.516456585195
System.print(random.float(3, 3)) // expect: 3
