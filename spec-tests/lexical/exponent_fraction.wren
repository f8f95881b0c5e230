// rule: lexical.exponent
// An exponent has no fraction.
System.print(1e2.5) // expect error
