// rule: lexical.punctuation
// A space inside an operator makes two tokens.
System.print(1 < = 2) // expect error
