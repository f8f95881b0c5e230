// rule: statements.break
// Variables outside the loop survive a break from nested blocks.
{
  var before = "before"
  while (true) {
    var a = 1
    {
      var b = 2
      break
    }
  }
  var after = "after"
  System.print(before) // expect: before
  System.print(after) // expect: after
}
