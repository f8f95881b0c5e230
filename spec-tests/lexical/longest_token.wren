// rule: lexical.punctuation
// Operators need no spaces, and the longest token is taken.
System.print(1<<2<=4) // expect: true
System.print(8>>1>=5) // expect: false
System.print(1!=-1) // expect: true
System.print(3--2) // expect: 5
System.print(true==!false) // expect: true
System.print(6&3|8) // expect: 10
