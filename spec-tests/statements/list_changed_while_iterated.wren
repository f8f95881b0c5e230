// rule: statements.for
// A for loop over a list uses a live index, so removal skips items and appended items are visited.
var items = ["a", "b", "c", "d"]
var seen = []
for (item in items) {
  seen.add(item)
  if (item == "a") items.removeAt(0)
  if (item == "d") items.add("e")
}
System.print(seen) // expect: [a, c, d, e]
