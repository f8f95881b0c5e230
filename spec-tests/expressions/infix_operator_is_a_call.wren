// rule: expressions.operator
// An infix operator is looked up on its left operand.
true * 2 // expect runtime error: Bool does not implement '*(_)'.
