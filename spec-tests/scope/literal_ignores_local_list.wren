// rule: scope.core-variables
// A local named List, Map or Object has no effect on literals or on the default superclass.
{
  var List = 1
  var Map = 2
  var Object = 3
  class Plain {}
  System.print([[4], {5: 6}, Plain.supertype]) // expect: [[4], {5: 6}, Object]
}
