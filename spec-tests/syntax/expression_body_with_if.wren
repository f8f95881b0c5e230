// rule: syntax.expression-body
// A block on one line cannot hold "if (true) 1".
{ if (true) 1 } // expect error
