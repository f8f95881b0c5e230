// rule: expressions.signature
// The call null.size has the signature that the error names.
null.size // expect runtime error: Null does not implement 'size'.
