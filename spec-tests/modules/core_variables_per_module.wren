// rule: modules.namespace
// Assigning to a core variable does not affect a module loaded later.
var console = System
System = null
import "./_lib/plain" // expect: plain loaded
console.print(System) // expect: null
