// rule: lexical.string
// A string must be closed.
"never closed // expect error