// rule: scope.capture
// Assignments are seen on both sides of a capture.
{
  var level = 1
  var read = Fn.new { level }
  var raise = Fn.new { level = level + 1 }
  level = 10
  raise.call()
  System.print(level) // expect: 11
  System.print(read.call()) // expect: 11
}
