// rule: system.text
// A value is written by calling its toString once.
class Counter {
  construct new() { _calls = 0 }
  toString { "call %(_calls = _calls + 1)" }
}
var counter = Counter.new()
System.print(counter) // expect: call 1
System.print(counter) // expect: call 2
