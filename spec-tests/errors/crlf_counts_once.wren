// rule: errors.line-count
// A carriage return and a line feed are one line end.
null

"ab"
-null // expect runtime error: Null does not implement '-'.
