// rule: map.to-string
// The key is turned into text before the value.
class Turn {
  static toString { (__turn = (__turn || 0) + 1).toString }
}
System.print({Turn: Turn}) // expect: {1: 2}
