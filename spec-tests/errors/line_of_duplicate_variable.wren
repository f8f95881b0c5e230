// rule: errors.compile-line
// A repeated variable is reported where its initializer ends.
var total = 0
var total = 1 +
  2 // expect error
