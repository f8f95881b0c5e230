// rule: list.iterate
// iteratorValue reads an element by any index.
var list = ["a", "b", "c"]
System.print(list.iteratorValue(0)) // expect: a
System.print(list.iteratorValue(2)) // expect: c
System.print(list.iteratorValue(-3)) // expect: a
