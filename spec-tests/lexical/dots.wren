// rule: lexical.punctuation
// Two dots and three dots are different tokens, and neither is part of a number.
System.print(1..3) // expect: 1..3
System.print(1...3) // expect: 1...3
System.print(1.5..2.5) // expect: 1.5..2.5
