// rule: statements.return
// A return leaves every loop of its function at once.
var find = Fn.new {|wanted|
  for (a in 1..9) {
    for (b in 1..9) {
      if (a * b == wanted) return [a, b]
    }
  }
  return
}
System.print(find.call(12)) // expect: [2, 6]
System.print(find.call(11)) // expect: null
