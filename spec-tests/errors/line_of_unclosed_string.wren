// rule: errors.compile-line
// An unclosed string is reported on the last line, not where it began.
"one
two // expect error