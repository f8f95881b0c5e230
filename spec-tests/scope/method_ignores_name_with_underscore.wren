// rule: scope.method-boundary
// An underscore inside a name does not let a method capture it.
{
  var x_axis = "local"
  class Chart {
    static x_axis { "method" }
    static label { x_axis }
  }
  System.print(Chart.label) // expect: method
}
