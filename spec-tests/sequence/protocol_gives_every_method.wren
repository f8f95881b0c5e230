// rule: sequence.protocol
// A subclass with the two methods inherits the rest, and may end with null.
class Countdown is Sequence {
  construct new(start) { _start = start }
  iterate(n) { n == null ? _start : (n > 0 ? n - 1 : null) }
  iteratorValue(n) { n * 10 }
}
var countdown = Countdown.new(2)
System.print(countdown.toList) // expect: [20, 10, 0]
System.print(countdown.count) // expect: 3
System.print(countdown.join("-")) // expect: 20-10-0
System.print(countdown.contains(0)) // expect: true
System.print(countdown.reduce {|a, b| a + b }) // expect: 30
System.print(countdown.skip(1).where {|n| n > 0 }.map {|n| n + 1 }.toList) // expect: [11]
