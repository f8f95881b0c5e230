// rule: statements.for
// The body runs once for each element.
for (word in ["a", null, false]) System.print(word)
// expect: a
// expect: null
// expect: false
for (n in 1..2) System.print(n)
// expect: 1
// expect: 2
for (nothing in []) System.print("never")
