// rule: errors.implicit-line
// A bad toString is reported where the string ends.
class Odd {
  static toString { 1 }
}
"%(Odd)
more" // expect runtime error: Right operand must be a string.
