// rule: random.new
// An unseeded generator works, though its numbers are unspecified.
import "random" for Random
System.print(Random.new() is Random) // expect: true
