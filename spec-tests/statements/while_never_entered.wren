// rule: statements.while
// The body does not run if the condition starts out false or null.
while (false) System.print("never")
while (null) System.print("never")
System.print("after") // expect: after
