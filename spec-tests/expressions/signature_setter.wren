// rule: expressions.signature
// A setter's signature ends in =(_).
"abc".count = 1 // expect runtime error: String does not implement 'count=(_)'.
