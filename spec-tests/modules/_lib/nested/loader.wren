// nontest
var Load = Fn.new {
  import "../plain" for lower
  return lower
}
