// rule: statements.continue
// A continue affects only the nearest loop, and leaves the blocks inside it.
{
  var outer = 0
  while (outer < 2) {
    var inner = 0
    while (inner < 2) {
      var next = inner + 1
      inner = next
      if (inner == 1) continue
      System.print(outer * 10 + next)
    }
    outer = outer + 1
    continue
  }
}
// expect: 2
// expect: 12
