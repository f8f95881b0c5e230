// rule: lexical.source
// A program with no tokens runs and prints nothing.

