// rule: expressions.list
// Each evaluation of a literal makes a new list.
for (round in 1..2) {
  var list = [0]
  list.add(round)
  System.print(list)
}
// expect: [0, 1]
// expect: [0, 2]
