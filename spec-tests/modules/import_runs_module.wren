// rule: modules.import
// A module runs at the point of its import.
System.print("before") // expect: before
import "./_lib/plain" // expect: plain loaded
System.print("after") // expect: after
