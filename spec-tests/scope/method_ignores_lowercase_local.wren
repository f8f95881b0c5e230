// rule: scope.method-boundary
// A lowercase local outside the class is a call on this inside it.
{
  var colour = "local"
  class Brush {
    static colour { "method" }
    static paint { Fn.new { colour }.call() }
  }
  System.print(Brush.paint) // expect: method
}
