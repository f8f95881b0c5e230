// rule: num.inexact
// A square root is the nearest double, and other results are close to theirs.
System.print(2.sqrt == 1.4142135623730951) // expect: true
System.print((1.exp - 2.718281828459045).abs < 1e-14) // expect: true
System.print((1.sin - 0.8414709848078965).abs < 1e-14) // expect: true
