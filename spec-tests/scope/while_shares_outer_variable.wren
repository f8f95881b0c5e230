// rule: scope.fresh-variable
// Closures made in a while loop share a variable declared outside it and get fresh ones declared inside.
var fns = []
{
  var n = 0
  while (n < 2) {
    var copy = n
    fns.add(Fn.new { [n, copy] })
    n = n + 1
  }
}
System.print(fns.map {|f| f.call() }.toList) // expect: [[2, 0], [2, 1]]
