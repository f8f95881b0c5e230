// rule: meta.eval
// Source with a mistake does not run at all.
import "meta" for Meta
Meta.eval("System.print(1)\n1 +") // expect runtime error: Could not compile source code.
