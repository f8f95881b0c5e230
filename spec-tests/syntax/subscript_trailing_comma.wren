// rule: syntax.arguments
// The call "abc"[0,] is not in the grammar.
"abc"[0,] // expect error