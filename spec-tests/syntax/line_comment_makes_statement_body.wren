// rule: syntax.statement-body
// A line comment after { makes a statement body, which returns null.
var f = Fn.new { // note
  "dropped"
}
System.print(f.call()) // expect: null
