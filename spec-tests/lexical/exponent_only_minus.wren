// rule: lexical.exponent
// The literal 1.5E- has no digits where its exponent needs them.
System.print(1.5E-) // expect error
