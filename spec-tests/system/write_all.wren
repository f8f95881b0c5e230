// rule: system.print-all
// writeAll leaves the line open.
System.writeAll(["a", 1])
System.writeAll([])
System.print(System.writeAll(2..3)) // expect: a123null
