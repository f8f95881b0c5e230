// rule: map.to-string
// A value whose toString is not a string is an error.
class Mute {
  static toString { null }
}
var map = {1: Mute}
map.toString // expect runtime error: Right operand must be a string.
