// rule: modules.copy
// An import takes the value that the variable has at that moment.
import "./_lib/counter" for Counter, Count
Counter.next()
System.print(Count) // expect: 0
Count = 100
import "./_lib/counter" for Count as Later
System.print(Later) // expect: 1
