// rule: syntax.leading-dot
// A line starting with a dot continues a name, a call or a subscript, even past a trailing comment.
var words = ["oak", "birch"]
var a = words // comment
  .count
var b = words[1]
  .count
var c = words.join("-")
  .count
System.print([a, b, c]) // expect: [2, 5, 9]
