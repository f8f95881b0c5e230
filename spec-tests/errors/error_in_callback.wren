// rule: errors.trace
// An error in a function that a core method called is on the function's line.
[1].each {|n|
  n.missing // expect runtime error: Num does not implement 'missing'.
}
