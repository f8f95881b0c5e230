// rule: scope.undefined
// Two undefined names are two errors.
System.print(first) // expect error
System.print(Second) // expect error
