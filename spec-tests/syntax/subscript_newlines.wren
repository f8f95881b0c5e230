// rule: syntax.arguments
// Newlines may surround and separate the arguments of a subscript.
class Grid {
  static [x, y] { x * y }
}
System.print(Grid[

  3,

  4

]) // expect: 12
