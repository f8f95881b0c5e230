// rule: scope.undefined
// An undefined module name is a compile error, reported once at its first use, even in dead code.
System.print("never printed")
if (false) Missing.go() // expect error
if (false) Missing.go()
