// rule: random.sequence-seed
// Nothing after the 16th element is read.
import "random" for Random
System.print(Random.new(1..16).int()) // expect: 2692481146
System.print(Random.new(1..Num.infinity).int()) // expect: 2692481146
System.print(Random.new((1..16).toList + ["unread"]).int()) // expect: 2692481146
