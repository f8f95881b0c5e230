// rule: syntax.leading-dot
// A line that starts with a dot continues a getter or a block argument.
var total = [1, 2, 3].map {|n| n * 2 }
  .toList
  .count
System.print(total) // expect: 3
