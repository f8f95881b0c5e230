// rule: scope.initializer
// With no outer variable, a local's name is undefined in its initializer.
{
  var alone = alone // expect error
}
