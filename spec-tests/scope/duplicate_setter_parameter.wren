// rule: scope.duplicate
// The value of a subscript setter cannot share a subscript's name.
class Grid {
  [a]=(a) {} // expect error
}
