// rule: sequence.take
// take calls iterate on its source exactly as many times as it takes.
class Ticker is Sequence {
  construct new() { _steps = 0 }
  steps { _steps }
  iterate(i) { _steps = _steps + 1 }
  iteratorValue(i) { i }
}
var t = Ticker.new()
System.print([t.take(0).toList, t.take(2).toList, t.steps]) // expect: [[], [1, 2], 2]
