// rule: expressions.map
// Each evaluation of a literal makes a new map.
for (round in 1..2) {
  var map = {}
  map[round] = true
  System.print(map.count)
}
// expect: 1
// expect: 1
