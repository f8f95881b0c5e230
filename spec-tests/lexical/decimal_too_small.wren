// rule: lexical.number-range
// A literal that is not zero but would round to zero is an error.
System.print(1e-400) // expect error
