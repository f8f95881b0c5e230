// rule: classes.superclass
// The superclass may be any call-level expression, but a trailing call would take the class body as a block argument.
class Red {}
class Blue {}
var options = [Red, Blue]
class A is options[1] {}
class B is (options.count > 1 ? Red : Blue) {}
class C is (A.supertype) {}
System.print([A.supertype, B.supertype, C.supertype]) // expect: [Blue, Red, Blue]
