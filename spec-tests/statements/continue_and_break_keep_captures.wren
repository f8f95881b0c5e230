// rule: statements.break
// Each iteration's variables stay captured when continue or break leaves the body.
var fns = []
for (i in 1..5) {
  var twice = i * 2
  fns.add(Fn.new { i + twice })
  if (i < 3) continue
  break
}
System.print(fns.map {|f| f.call() }.toList) // expect: [3, 6, 9]
