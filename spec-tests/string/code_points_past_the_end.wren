// rule: string.code-points
// The count of the bytes is not an index.
"aλ".codePoints[3] // expect runtime error: Index out of bounds.
