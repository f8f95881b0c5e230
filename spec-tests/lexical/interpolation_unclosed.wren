// rule: lexical.interpolation
// An interpolation must be closed.
"%(1 // expect error