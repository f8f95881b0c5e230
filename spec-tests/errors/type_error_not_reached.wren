// rule: errors.runtime
// A call that would fail is no error until it runs.
if (false) 1 + "one"
System.print("fine") // expect: fine
