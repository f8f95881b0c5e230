// rule: system.gc
// Every key and value of a map survives a collection.
var map = {}
for (n in 0...96) map["key %(n)"] = "value %(n)"
System.gc()
var wrong = 0
for (n in 0...96) {
  if (map["key %(n)"] != "value %(n)") wrong = wrong + 1
}
System.print(wrong) // expect: 0
