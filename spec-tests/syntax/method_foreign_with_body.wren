// rule: syntax.method
// A method cannot be written as: foreign size { 1 }
class Box {
  foreign size { 1 } // expect error
}
