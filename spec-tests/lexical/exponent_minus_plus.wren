// rule: lexical.exponent
// The literal 1e-+2 has no digits where its exponent needs them.
System.print(1e-+2) // expect error
