// rule: errors.implicit-line
// A bad key is reported where its entry's value ends.
var map = {
  []:
    1, // expect runtime error: Key must be a value type.
  2: 3
}
