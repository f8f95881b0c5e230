// rule: map.order
// The entries, the keys and the values come in one order.
var map = {}
for (n in 1..20) map[n] = n
var order = map.keys.join(",")
System.print(map.values.join(",") == order) // expect: true
System.print(map.map {|entry| entry.key }.join(",") == order) // expect: true
