// rule: classes.field
// A function reads and writes the fields of the method's receiver.
class Tally {
  construct new() {
    _unused = "unused"
    _count = 0
  }
  count { _count }
  adder { Fn.new {|n| _count = _count + n } }
}
var tally = Tally.new()
tally.adder.call(2)
tally.adder.call(3)
System.print(tally.count) // expect: 5
