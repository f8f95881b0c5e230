// rule: list.sort-order
// The elements below the pivot are sorted before those above it.
var calls = []
[5, 2, 4, 1, 3].sort {|a, b|
  calls.add("%(a)?%(b)")
  return a < b
}
System.print(calls) // expect: [5?3, 2?3, 4?3, 1?3, 2?1, 5?4]
