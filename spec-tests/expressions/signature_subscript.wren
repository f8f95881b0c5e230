// rule: expressions.signature
// A subscript's signature counts its arguments.
"abc"[0, 1] // expect runtime error: String does not implement '[_,_]'.
