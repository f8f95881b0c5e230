// rule: meta.eval
// The source must be a string.
import "meta" for Meta
Meta.eval(1) // expect runtime error: Source code must be a string.
