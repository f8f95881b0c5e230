// rule: syntax.parameters
// No newline may come before the end of a subscript's parameters.
class Box {
  [a // expect error
  ] {}
}
