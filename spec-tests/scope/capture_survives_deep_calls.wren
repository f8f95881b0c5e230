// rule: scope.capture-lifetime
// A captured variable stays shared while the call stack grows and shrinks.
{
  var total = 0
  var descend
  descend = Fn.new {|depth|
    if (depth > 0) descend.call(depth - 1)
    total = total + depth
  }
  descend.call(500)
  System.print(total) // expect: 125250
}
