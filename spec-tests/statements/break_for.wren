// rule: statements.break
// A break ends a for loop without disturbing later variables.
{
  for (n in 1..9) {
    var square = n * n
    if (square > 4) break
    System.print(square)
  }
  var after = "after"
  System.print(after)
}
// expect: 1
// expect: 4
// expect: after
