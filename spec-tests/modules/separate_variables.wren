// rule: modules.namespace
// Two modules may use one name for different variables.
var Count = "mine"
import "./_lib/counter" for Counter
System.print(Counter.next()) // expect: 1
System.print(Count) // expect: mine
