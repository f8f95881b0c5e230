// rule: modules.for
// Imported names become variables, whatever their case or origin.
import "./_lib/counter" for Counter, Count
import "./_lib/relay" for Relayed // expect: plain loaded
System.print([Counter, Count, Relayed]) // expect: [Counter, 0, lowercase export]
