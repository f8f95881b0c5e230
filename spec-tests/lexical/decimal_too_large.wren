// rule: lexical.number-range
// A literal that would round to infinity is an error.
System.print(1.8e308) // expect error
