// With the precedence of `||`, these would be `1 ?? (2 && 3)` and `(null && 1) ?? 2`.
System.print(1 ?? 2 && 3) // expect: 3
System.print(null && 1 ?? 2) // expect: null

// `==` is tighter still.
System.print(1 ?? 2 == 2) // expect: 1
