// rule: lexical.exponent
// The literal 1e+ has no digits where its exponent needs them.
System.print(1e+) // expect error
