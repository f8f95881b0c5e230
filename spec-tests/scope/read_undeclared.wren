// rule: scope.declaration
// A name must be declared somewhere.
System.print(total) // expect error
