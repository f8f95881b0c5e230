// rule: scope.capture
// A block may end before the function that would capture its variable is made. That affects no other.
{
  var outer = "before"
  var read = Fn.new { outer }
  {
    var inner = "unused"
    if (false) Fn.new { inner }
  }
  outer = "after"
  System.print(read.call()) // expect: after
}
