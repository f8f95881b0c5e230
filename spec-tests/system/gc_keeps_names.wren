// rule: system.gc
// An error after a collection still names its class, its method and its line.
System.gc()
var filler = []
for (n in 1..400) filler.add("x" * (n % 40))
1.vanish(2) // expect runtime error: Num does not implement 'vanish(_)'.
