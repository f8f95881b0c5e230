// rule: modules.once
// A second import, from here or from another module, does not run the module again.
import "./_lib/plain" // expect: plain loaded
import "./_lib/relay"
import "./_lib/counter"
import "./_lib/plain" for lower
System.print(lower) // expect: lowercase export
