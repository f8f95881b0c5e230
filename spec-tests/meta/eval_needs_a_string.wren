// rule: meta.eval
// The source must be a string. A number is not converted to one.
import "meta" for Meta
var answer = 42
System.print(Meta.eval(answer.toString)) // expect: null
Meta.eval(answer) // expect runtime error: Source code must be a string.
