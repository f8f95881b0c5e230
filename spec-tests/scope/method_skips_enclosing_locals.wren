// rule: scope.method-boundary
// Methods do not close over locals, so a capitalised name skips a local and finds the module variable.
var Colour = "module"
{
  var Colour = "local"
  class Brush {
    static colour { Colour }
  }
  System.print(Brush.colour) // expect: module
}
