// rule: list.to-string
// An element whose toString is not a string is an error.
class Mute {
  static toString { null }
}
[Mute].toString // expect runtime error: Right operand must be a string.
