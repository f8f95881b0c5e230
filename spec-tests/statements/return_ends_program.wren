// rule: statements.return-from-module
// A return at the top level ends the program.
System.print("before") // expect: before
return
System.print("never")
