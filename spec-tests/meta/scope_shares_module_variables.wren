// rule: meta.scope
// Compiled source reads and assigns the variables of the calling module.
import "meta" for Meta
var total = 1
Meta.eval("total = total + 10")
System.print(total) // expect: 11
