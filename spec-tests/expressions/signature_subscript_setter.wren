// rule: expressions.signature
// A subscript setter's signature counts the value apart.
"abc"[0] = "x" // expect runtime error: String does not implement '[_]=(_)'.
