// rule: string.subscript
// The length is not an index.
"wren"[4] // expect runtime error: Subscript out of bounds.
