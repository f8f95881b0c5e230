// rule: scope.core-variables
// Assigning to a core name changes only this module; core methods keep the original.
var range = 1..3
List = null
System.print(range.toList) // expect: [1, 2, 3]
