// rule: map.iterate
// A map of one entry has one iterator, whichever key it holds.
var wrong = 0
for (key in 0...100) {
  var map = {key: "value"}
  var iterator = map.iterate(null)
  if (map.iteratorValue(iterator).key != key) wrong = wrong + 1
  if (map.iterate(iterator) != false) wrong = wrong + 1
}
System.print(wrong) // expect: 0
