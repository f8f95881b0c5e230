// rule: meta.compile-expression
// The source must be a string.
import "meta" for Meta
Meta.compileExpression(["1"]) // expect runtime error: Source code must be a string.
