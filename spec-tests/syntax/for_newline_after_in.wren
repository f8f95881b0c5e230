// rule: syntax.for
// The sequence may start on a later line.
for (n in

    1..1) System.print(n) // expect: 1
