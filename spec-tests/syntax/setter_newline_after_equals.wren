// rule: syntax.assignment
// The value for a setter may start on a later line.
class Dial {
  static level=(value) { System.print(value) }
}
Dial.level =

  7 // expect: 7
