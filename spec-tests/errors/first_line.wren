-null // expect runtime error: Null does not implement '-'.
// rule: errors.line-count
// The first line is line 1.
// The header is below so that the failing call can be first.
