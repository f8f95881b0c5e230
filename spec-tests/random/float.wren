// rule: random.float
// float() is made from two words.
import "random" for Random
var random = Random.new(9)
System.print(random.float()) // expect: 0.10730011292643
System.print(random.float()) // expect: 0.81258319025071
System.print(random.float()) // expect: 0.0042135328841937
System.print(random.int()) // expect: 3740426260
