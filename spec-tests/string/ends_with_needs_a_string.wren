// rule: string.ends-with
// The suffix must be a string.
"mp3".endsWith(3) // expect runtime error: Argument must be a string.
