// rule: random.sample
// One float chooses the element, even from a list of one.
import "random" for Random
var random = Random.new(9)
var letters = "abcdefgh".toList
System.print(random.sample(letters)) // expect: a
System.print(random.sample(letters)) // expect: g
System.print(random.sample(letters)) // expect: a
System.print(random.sample(["only"])) // expect: only
System.print(random.sample("abcdefgh")) // expect: h
System.print(random.int()) // expect: 421313049
