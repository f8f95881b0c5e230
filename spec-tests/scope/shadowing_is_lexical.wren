// rule: scope.shadowing
// A function keeps the variable that it saw, not one declared later or at the call.
var word = "module"
{
  var show = Fn.new { word }
  var word = "local"
  System.print(show.call()) // expect: module
  System.print(Fn.new {|word| word }.call("parameter")) // expect: parameter
}
