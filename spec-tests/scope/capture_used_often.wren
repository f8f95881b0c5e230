// rule: scope.capture
// A function may use one captured variable any number of times.
{
  var a = 1
  var b = 1000
  var sum = Fn.new {
    var total = 0
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    total = total + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a + a
    return total + b
  }
  System.print(sum.call()) // expect: 1300
}
