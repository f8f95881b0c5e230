// rule: scope.capture-lifetime
// A captured variable keeps its value when later variables take its place.
var get
{
  var outer = "outer"
  var getOuter = Fn.new { outer }
  {
    var kept = "kept"
    get = Fn.new { kept }
  }
  var other = "other"
  outer = "changed"
  System.print(get.call()) // expect: kept
  System.print(getOuter.call()) // expect: changed
}
