// rule: errors.implicit-line
// A non-iterable sequence is reported on the line of the for header's closing parenthesis.
for (n in
    42) { // expect runtime error: Num does not implement 'iterate(_)'.
  System.print(n)
}
