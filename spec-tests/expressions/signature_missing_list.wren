// rule: expressions.signature
// A method cannot be called without its argument list.
" a ".trim // expect runtime error: String does not implement 'trim'.
