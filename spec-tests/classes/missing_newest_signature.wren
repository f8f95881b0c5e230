// rule: classes.missing-method
// A signature first met just after a class's last method is missing too.
class Stone {
  static roll() {}
}
Stone.skim() // expect runtime error: Stone metaclass does not implement 'skim()'.
