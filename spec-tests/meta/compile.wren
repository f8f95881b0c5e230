// rule: meta.compile
// compile returns a function that runs the source each time it is called.
import "meta" for Meta
var total = 0
var step = Meta.compile("total = total + 1")
System.print(step is Fn) // expect: true
System.print(step.arity) // expect: 0
System.print(total) // expect: 0
System.print(step.call()) // expect: null
step.call()
System.print(total) // expect: 2
