// rule: syntax.return
// A value on the line after return is not returned.
var early = Fn.new {
  return
  "unreached"
}
System.print(early.call()) // expect: null
