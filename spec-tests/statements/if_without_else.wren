// rule: statements.if
// The branch runs only when the condition is true.
if (true) System.print("true") // expect: true
if (false) System.print("false")
if (null) System.print("null")
if (0) System.print("zero") // expect: zero
if ("") System.print("empty") // expect: empty
