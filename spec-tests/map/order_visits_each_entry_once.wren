// rule: map.order
// Whatever the size of a map, an iteration sees each entry exactly once.
var map = {}
var wrong = 0
for (size in 1..60) {
  map[size] = true
  var visits = List.filled(size, 0)
  for (entry in map) visits[entry.key - 1] = visits[entry.key - 1] + 1
  for (count in visits) {
    if (count != 1) wrong = wrong + 1
  }
}
System.print(wrong) // expect: 0
