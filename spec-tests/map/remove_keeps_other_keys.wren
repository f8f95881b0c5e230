// rule: map.remove
// After each removal from a large map, every other key is still found.
var map = {}
for (n in 0...100) map[n] = n
var wrong = 0
for (gone in 0...100) {
  if (map.remove(gone) != gone || map.containsKey(gone)) wrong = wrong + 1
  if (map.count != 99 - gone || map.keys.count != map.count) wrong = wrong + 1
  for (kept in gone + 1...100) {
    if (map[kept] != kept) wrong = wrong + 1
  }
}
System.print(wrong) // expect: 0
