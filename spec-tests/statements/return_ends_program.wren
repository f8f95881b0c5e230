// rule: statements.return-from-module
// A return at the top level ends the program.
System.print(1) // expect: 1
System.print(2) // expect: 2
return
System.print(3)
System.print(4)
