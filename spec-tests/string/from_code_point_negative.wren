// rule: string.from-code-point
// The first integer below the range is refused.
String.fromCodePoint(-1) // expect runtime error: Code point cannot be negative.
