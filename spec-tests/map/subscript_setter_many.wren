// rule: map.subscript-setter
// A map keeps every entry as it grows.
var map = {}
for (n in 0...300) {
  map[n] = -n
  map["key %(n)"] = n
}
var wrong = 0
for (n in 0...300) {
  if (map[n] != -n || map["key %(n)"] != n) wrong = wrong + 1
}
System.print(map.count) // expect: 600
System.print(wrong) // expect: 0
System.print(map[300]) // expect: null
