// rule: syntax.expression-body
// A block on one line cannot hold "var a = 1".
{ var a = 1 } // expect error
