// rule: syntax.expression-body
// A block on one line cannot hold "return 1".
{ return 1 } // expect error
