// rule: scope.forward-reference
// A capitalised module variable may be read or assigned before its definition, which then overwrites it.
System.print(Later) // expect: null
Later = "early"
System.print(Later) // expect: early
var Later
System.print(Later) // expect: null
