// rule: syntax.class
// The name must be on the line of the word class.
class // expect error
  Box {}
