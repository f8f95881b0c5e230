// rule: expressions.subscript
// The receiver, the subscripts and the value are evaluated from left to right.
class Board {
  static [x, y]=(value) { "%(x),%(y) is %(value)" }
}
var n = 0
System.print(Board[n = n + 1, n = n + 1] = n = n + 1) // expect: 1,2 is 3
