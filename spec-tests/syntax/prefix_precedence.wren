// rule: syntax.precedence
// A prefix operator binds tighter than any infix one, and prefixes stack.
System.print(-2 + 5) // expect: 3
System.print(~0 & 6) // expect: 6
System.print(~1 * 0) // expect: 0
System.print(!1 == 2) // expect: false
System.print(- -3) // expect: 3
System.print(!!0) // expect: true
System.print(-~4294967294) // expect: -1
