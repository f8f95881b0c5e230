// rule: classes.super-constructor
// In a constructor, bare super needs an argument list.
class Derived {
  construct new() { super } // expect error
}
