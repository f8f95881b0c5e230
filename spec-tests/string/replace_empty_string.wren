// rule: string.replace
// The empty string cannot be replaced.
"abc".replace("", "x") // expect runtime error: From must be a non-empty string.
