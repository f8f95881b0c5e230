// rule: meta.scope
// The module is the one that holds the call, not the one that started the program.
import "./_lib/evaluator" for Evaluator
var place = "main"
System.print(Evaluator.evaluate("place")) // expect: library
