// rule: string.subscript
// A negative index may not pass the first byte.
"wren"[-5] // expect runtime error: Subscript out of bounds.
