// rule: random.sample-several
// The elements and their order are fixed by the seed, and the list is unchanged.
import "random" for Random
var random = Random.new(9)
var letters = "abcdefgh".toList
System.print(random.sample(letters, 0)) // expect: []
System.print(random.sample(letters, 1)) // expect: [a]
System.print(random.sample(letters, 2)) // expect: [f, a]
System.print(random.sample(letters, 5)) // expect: [d, e, a, b, h]
System.print(random.sample(letters, 8)) // expect: [a, b, c, d, e, f, g, h]
System.print(random.sample([], 0)) // expect: []
System.print(letters) // expect: [a, b, c, d, e, f, g, h]
System.print(random.int()) // expect: 4278317181
