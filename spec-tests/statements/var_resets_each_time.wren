// rule: statements.var
// A var in a loop starts as null on every round.
var round = 0
while (round < 2) {
  var fresh
  System.print(fresh)
  fresh = round = round + 1
}
// expect: null
// expect: null
