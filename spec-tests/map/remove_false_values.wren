// rule: map.remove
// Removing entries whose value is false hides no other key.
var map = {}
for (n in 0...90) map[n] = false
var missed = 0
for (n in 0...90) {
  if (map.remove(n) != false) missed = missed + 1
}
System.print(missed) // expect: 0
System.print(map.count) // expect: 0
