// rule: map.key-sameness
// Two classes with the same name are different keys.
var map = {}
for (round in 1..2) {
  class Twin {}
  map[Twin] = round
}
System.print(map.count) // expect: 2
