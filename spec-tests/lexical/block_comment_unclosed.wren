// rule: lexical.block-comment
// A block comment must be closed.
/* never closed // expect error