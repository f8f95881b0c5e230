// nontest
// Evaluates expressions in a module of its own.
import "meta" for Meta

var place = "library"

class Evaluator {
  static evaluate(source) { Meta.compileExpression(source).call() }
}
