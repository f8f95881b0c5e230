// rule: syntax.class
// A class cannot be written as: class Box { var a }
class Box {
  var a // expect error
}
