// rule: meta.compile
// A top-level return gives the function's result and ends it.
import "meta" for Meta
System.print(Meta.compile("if (true) return 6 * 7\nSystem.print(0)").call()) // expect: 42
