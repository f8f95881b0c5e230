// rule: scope.lowercase-forward-reference
// The lowercase variable alpha cannot be used above its declaration.
System.print(alpha)
var alpha = 1 // expect error
