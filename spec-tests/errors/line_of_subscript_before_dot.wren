// rule: errors.call-line
// A failing subscript is reported on its own line even when a leading-dot line follows.
var none = []
none[0] // expect runtime error: Subscript out of bounds.
  .count
