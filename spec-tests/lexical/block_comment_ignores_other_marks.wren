// rule: lexical.block-comment
// Quotes and line comments mean nothing inside a block comment.
/* " // */ System.print("shown") // expect: shown
