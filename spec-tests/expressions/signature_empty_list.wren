// rule: expressions.signature
// A getter cannot be called with an empty argument list.
"abc".count() // expect runtime error: String does not implement 'count()'.
