// rule: random.generator
// The first words from a known state are fixed.
import "random" for Random
var random = Random.new(1..16)
System.print(random.int()) // expect: 2692481146
System.print(random.int()) // expect: 2447117626
System.print(random.int()) // expect: 752362814
System.print(random.int()) // expect: 4237304894
