// rule: string.bytes
// The count of the bytes is not an index.
"aλ".bytes[3] // expect runtime error: Index out of bounds.
