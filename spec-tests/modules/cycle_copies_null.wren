// rule: modules.cycle
// An import copies the current value, so a cyclic import of a later class stays null for good.
import "./_lib/cycle_a" for First, Peek
System.print([First, Peek.call()]) // expect: [First, null]
