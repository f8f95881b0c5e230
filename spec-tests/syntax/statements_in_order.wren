// rule: syntax.module
// Each line is a statement, and blank lines mean nothing.


System.print("first") // expect: first



System.print("second") // expect: second
System.print("third") // expect: third
