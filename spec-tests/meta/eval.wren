// rule: meta.eval
// eval runs statements at once and returns null, whatever they return.
import "meta" for Meta
Meta.eval("for (n in 1..2) System.write(n)\nSystem.print()") // expect: 12
System.print(Meta.eval("return 5")) // expect: null
System.print(Meta.eval("")) // expect: null
