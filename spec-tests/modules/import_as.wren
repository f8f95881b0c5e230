// rule: modules.as
// One variable can be imported under several names, leaving its own name free.
var Counter = "mine"
import "./_lib/counter" for Counter as First, Count, Counter as second
System.print([Counter, First, second, Count]) // expect: [mine, Counter, Counter, 0]
