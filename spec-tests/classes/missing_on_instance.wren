// rule: classes.missing-method
// The error names the receiver's class and the signature.
class Stone {
  construct new() {}
  roll() {}
}
Stone.new().roll(1) // expect runtime error: Stone does not implement 'roll(_)'.
