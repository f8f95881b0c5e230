var name = "outer"
{
  var show = Fn.new { System.print(name) }
  var name = "inner"
  show.call()
}
