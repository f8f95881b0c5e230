// rule: modules.namespace
// A module's variables are not in scope unless they are named.
import "./_lib/counter"
System.print(Counter) // expect error
