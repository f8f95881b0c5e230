// rule: scope.forward-reference
// Methods may name a class that is declared further down.
class Even {
  static test(n) { n == 0 || Odd.test(n - 1) }
}
class Odd {
  static test(n) { n != 0 && Even.test(n - 1) }
}
System.print(Even.test(10)) // expect: true
System.print(Even.test(7)) // expect: false
