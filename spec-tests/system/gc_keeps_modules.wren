// rule: system.gc
// A module that nothing refers to keeps its variables, and is not run again.
import "./_lib/noisy" // expect: loaded
System.gc()
var filler = []
for (n in 1..400) filler.add("x" * (n % 40))
import "./_lib/noisy" for Kept
System.print(Kept) // expect: [kept]
