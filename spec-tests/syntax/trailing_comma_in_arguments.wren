// rule: syntax.arguments
// A trailing comma is allowed in list and map literals but not in an argument list.
var fine = [1, 2,]
fine.add(3,) // expect error