// rule: errors.call-line
// Each call of a chain has its own line.
"text".count
  .missing // expect runtime error: Num does not implement 'missing'.
  .toString
