// rule: system.gc
// What lists and maps hold survives a collection, cycles included.
var list = ["a" + "b", [1..2], {("k" + "ey"): "val" + "ue"}]
var cycle = []
cycle.add(cycle)
cycle.add("ta" + "il")
System.gc()
for (n in 1..100) ["x" + "y", [n..n], {n: "zzz" + "zz"}]
System.gc()
System.print(list) // expect: [ab, [1..2], {key: value}]
System.print(cycle[0][0][1]) // expect: tail
