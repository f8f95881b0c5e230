// rule: divergences.extra-arguments
// Extra arguments to a function are ignored.
// C VM: they stay on the stack and shift the locals; it prints "surplus".
var f = Fn.new {
  var own = "own"
  return own
}
System.print(f.call("surplus")) // expect: own
