// rule: scope.duplicate
// A block cannot declare a name twice, whatever lies between.
{
  var twice
  var other
  {
    var twice
  }
  var twice // expect error
}
