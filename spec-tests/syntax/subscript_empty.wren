// rule: syntax.arguments
// The call "abc"[] is not in the grammar.
"abc"[] // expect error