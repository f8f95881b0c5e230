// rule: list.filled
// The size cannot be negative.
List.filled(-1, 0) // expect runtime error: Size cannot be negative.
