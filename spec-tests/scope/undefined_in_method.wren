// rule: scope.undefined
// A capitalised name in a method must be a module variable.
class Lost {
  find { Nowhere } // expect error
}
