// rule: statements.while
// An inner loop starts afresh on each round of the outer one.
var total = 0
var row = 1
while (row <= 3) {
  var column = 1
  while (column <= row) {
    total = total + row * column
    column = column + 1
  }
  row = row + 1
}
System.print(total) // expect: 25
