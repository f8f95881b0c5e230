// rule: random.sequence-seed
// Any sequence of numbers will do, fractions are dropped, and zeros stay zeros.
import "random" for Random
System.print(Random.new("wren".bytes).int()) // expect: 676597124
System.print(Random.new([7]).int()) // expect: 1879048252
System.print(Random.new([7.9]).int()) // expect: 1879048252
System.print(Random.new([0]).int()) // expect: 0
