// rule: meta.scope
// A variable or class declared in one piece of source is visible to the next.
import "meta" for Meta
Meta.eval("var Side = 3\nclass Square {\n  static area { Side * Side }\n}")
Meta.eval("System.print([Side, Square.area])") // expect: [3, 9]
