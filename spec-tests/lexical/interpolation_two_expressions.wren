// rule: lexical.interpolation
// An interpolation holds one expression.
"%(1 2)" // expect error