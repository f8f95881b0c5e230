// rule: errors.compile
// Statements before a compile error do not run.
System.print("never")
System.print(]) // expect error
