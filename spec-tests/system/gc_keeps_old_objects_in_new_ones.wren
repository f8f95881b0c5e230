// rule: system.gc
// An object that outlived one collection is kept by a holder made after it.
var old = ["a" + "b"]
System.gc()
var holder = [old]
old = null
System.gc()
for (n in 1..100) ["x" + "y"]
System.print(holder) // expect: [[ab]]
