// rule: lexical.decimal
// An underscore is not part of a number.
System.print(1_000) // expect error
