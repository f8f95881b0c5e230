// Lazy sequences, and a class that implements the iterator protocol.
class Countdown is Sequence {
  construct new(start) { _start = start }
  iterate(at) { at == null ? _start : at > 1 && at - 1 }
  iteratorValue(at) { at }
}

var total = 0
for (round in 1..10) {
  var squares = (1..30000).map {|n| n * n }.where {|n| n % 3 == 1 }
  total = total + squares.skip(10).take(15000).reduce {|sum, n| sum + n % 100 }
  total = total + Countdown.new(30000).count {|n| n % 7 == 0 }
}
System.print(total)
