// rule: syntax.map
// A value may be a conditional or an assignment, and a key may be a group.
var n
System.print({(1 + 1): true ? 3 : 4}) // expect: {2: 3}
System.print({"n": n = 5}) // expect: {n: 5}
