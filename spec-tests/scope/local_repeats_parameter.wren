// rule: scope.duplicate
// A body cannot declare the name of a parameter.
Fn.new {|size|
  var size // expect error
}
