// rule: list.sort
// Strings have no order of their own.
["b", "a"].sort() // expect runtime error: String does not implement '<(_)'.
