// rule: syntax.method
// A method cannot be written as: while {}
class Box {
  while {} // expect error
}
