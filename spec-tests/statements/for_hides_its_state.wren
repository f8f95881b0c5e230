// rule: statements.for-variable
// The loop's own state has no name that a program could meet.
{
  var seq = "mine"
  var iter = "also mine"
  for (n in 1..1) System.print([seq, iter]) // expect: [mine, also mine]
  var after = "after"
  System.print(after) // expect: after
}
