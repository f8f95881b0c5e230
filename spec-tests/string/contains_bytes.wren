// rule: string.contains
// A zero byte or part of a code point can be searched for.
System.print("a\0b".contains("\0b")) // expect: true
System.print("a\0b".contains("\0c")) // expect: false
System.print("ab".contains("b\0")) // expect: false
System.print("€".contains("\x82")) // expect: true
