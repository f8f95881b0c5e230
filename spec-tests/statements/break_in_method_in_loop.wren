// rule: statements.outside-loop
// A break cannot reach a loop outside its method.
while (false) {
  class Inner {
    leave() {
      break // expect error
    }
  }
}
