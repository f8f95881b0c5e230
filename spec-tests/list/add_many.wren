// rule: list.add
// A list keeps every element as it grows.
var list = []
for (n in 0...300) list.add(n)
var misplaced = 0
for (n in 0...300) {
  if (list[n] != n) misplaced = misplaced + 1
}
System.print(list.count) // expect: 300
System.print(misplaced) // expect: 0
