// rule: sequence.protocol
// Each element is read and used before the next iterator is asked for.
class Pair is Sequence {
  construct new() {}
  iterate(n) {
    System.write("iterate(%(n)) ")
    return n == null ? 1 : n == 1 && 2
  }
  iteratorValue(n) {
    System.write("value(%(n)) ")
    return n
  }
}
Pair.new().each {|n| System.write("use(%(n)) ") }
System.print("end") // expect: iterate(null) value(1) use(1) iterate(1) value(2) use(2) iterate(2) end
System.print(Pair.new().count) // expect: iterate(null) value(1) iterate(1) value(2) iterate(2) 2
System.print(Pair.new().contains(1)) // expect: iterate(null) value(1) true
System.print(Pair.new().isEmpty) // expect: iterate(null) false
