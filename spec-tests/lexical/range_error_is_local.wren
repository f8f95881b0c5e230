// rule: lexical.number-range
// A literal out of range does not affect the next one.
System.print(1e999) // expect error
System.print(1)
