// rule: meta.scope
// Source cannot declare a variable that the module has.
import "meta" for Meta
var taken = "first"
Meta.eval("var taken = \"second\"") // expect runtime error: Could not compile source code.
