// rule: random.shuffle
// A shuffle rearranges the list in place, with one float for each element but the last.
import "random" for Random
var random = Random.new(9)
var letters = "abcdefgh".toList
System.print(random.shuffle(letters)) // expect: null
System.print(letters) // expect: [a, g, c, h, d, f, b, e]
random.shuffle(letters)
System.print(letters) // expect: [h, f, b, c, a, g, e, d]
System.print(random.int()) // expect: 1475910117
