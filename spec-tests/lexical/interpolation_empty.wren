// rule: lexical.interpolation
// An interpolation cannot be empty.
"%()" // expect error