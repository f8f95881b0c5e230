// rule: modules.for
// Names come from the module named, not from one that it loaded.
import "./_lib/wraps_counter" for Count
System.print(Count) // expect: wrapper's own
