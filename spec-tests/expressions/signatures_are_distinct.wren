// rule: expressions.signature
// One class can give one name every form.
class Forms {
  static it { "getter" }
  static it() { "none" }
  static it(a) { "one" }
  static it(a, b) { "two" }
  static it=(a) { "setter" }
  static [a] { "subscript" }
  static [a, b] { "subscript of two" }
  static [a]=(b) { "subscript setter" }
  static - { "negate" }
  static -(a) { "subtract" }
}
System.print(Forms.it) // expect: getter
System.print(Forms.it()) // expect: none
System.print(Forms.it(1)) // expect: one
System.print(Forms.it(1, 2)) // expect: two
System.print(Forms.it = 1) // expect: setter
System.print(Forms[1]) // expect: subscript
System.print(Forms[1, 2]) // expect: subscript of two
System.print(Forms[1] = 2) // expect: subscript setter
System.print(-Forms) // expect: negate
System.print(Forms - 1) // expect: subtract
