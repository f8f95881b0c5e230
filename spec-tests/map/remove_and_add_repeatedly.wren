// rule: map.remove
// A small map keeps working however many keys have passed through it.
var map = {"fixed": true}
var wrong = 0
for (n in 0...500) {
  map[n] = n
  if (n >= 5 && map.remove(n - 5) != n - 5) wrong = wrong + 1
  if (map.containsKey("absent")) wrong = wrong + 1
}
System.print(wrong) // expect: 0
System.print(map.count) // expect: 6
System.print(map["fixed"]) // expect: true
