// rule: map.iterate
// Any integer gives a real entry or one of the two errors.
var map = {"key": "value"}
var errors = ["Iterator out of bounds.", "Invalid map iterator."]
var wrong = 0
for (iterator in -40..40) {
  var key = Fiber.new { map.keys.iteratorValue(iterator) }.try()
  var value = Fiber.new { map.values.iteratorValue(iterator) }.try()
  if (key != "key" && !errors.contains(key)) wrong = wrong + 1
  if (value != "value" && !errors.contains(value)) wrong = wrong + 1
}
System.print(wrong) // expect: 0
