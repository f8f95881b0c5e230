// rule: object.is
// The right operand of is cannot be the name of a class.
4 is "Num" // expect runtime error: Right operand must be a class.
