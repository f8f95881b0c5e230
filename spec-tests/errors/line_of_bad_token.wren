// rule: errors.compile-line
// The error is on the line of the token that does not fit.
System.print(1 +
  2 *
  ,) // expect error
