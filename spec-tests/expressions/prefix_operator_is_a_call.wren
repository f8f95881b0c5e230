// rule: expressions.operator
// A prefix operator fails as a missing getter does.
-"text" // expect runtime error: String does not implement '-'.
