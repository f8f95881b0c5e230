// rule: random.number-seed
// Zero seeds as one does, a fraction is dropped, and all 32 bits count.
import "random" for Random
System.print(Random.new(0).int()) // expect: 1887882396
System.print(Random.new(1).int()) // expect: 1887882396
System.print(Random.new(2).int()) // expect: 2650643313
System.print(Random.new(2.9).int()) // expect: 2650643313
System.print(Random.new(2147483646).int()) // expect: 2020962220
System.print(Random.new(2147483647).int()) // expect: 1026137253
System.print(Random.new(2147483648).int()) // expect: 3334091579
System.print(Random.new(4294967295).int()) // expect: 155457047
