// rule: map.remove
// Assigning to a key after others were removed does not duplicate it.
var map = {}
for (n in 0...90) map[n] = "old"
for (n in 0...30) map.remove(n)
for (n in 30...90) map[n] = "new"
System.print(map.count) // expect: 60
for (n in 30...90) map.remove(n)
System.print(map) // expect: {}
