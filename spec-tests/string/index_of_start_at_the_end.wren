// rule: string.index-of
// The start cannot be the length, even to find the empty string.
"banana".indexOf("", 6) // expect runtime error: Start out of bounds.
