// rule: divergences.map-assignment-in-loop
// Assigning to keys that a map already has does not disturb an iteration over it.
// C VM: a full table is rehashed even when no key is added, so the loop repeats or skips keys; it prints false.
var undisturbed = true
for (round in 1..20) {
  var visits = {}
  for (key in 1..12) visits[round * 100 + key] = 0
  for (key in visits.keys) visits[key] = visits[key] + 1
  if (visits.values.any {|count| count != 1 }) undisturbed = false
}
System.print(undisturbed) // expect: true
