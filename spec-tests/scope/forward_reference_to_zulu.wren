// rule: scope.lowercase-forward-reference
// The lowercase variable zulu cannot be used above its declaration.
System.print(zulu)
var zulu = 1 // expect error
