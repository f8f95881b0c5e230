// rule: lexical.number-range
// A literal just below the smallest normal double is an error.
System.print(2.2e-308) // expect error
