// rule: list.remove-at
// A list keeps its elements as it shrinks and grows again.
var list = []
for (n in 1..200) list.add(n)
var total = 0
while (list.count > 3) total = total + list.removeAt(0)
System.print(total) // expect: 19503
for (n in 1..6) list.add(n)
System.print(list) // expect: [198, 199, 200, 1, 2, 3, 4, 5, 6]
