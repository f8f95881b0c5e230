// rule: classes.static
// Static methods are called on the class and can call each other.
class Maths {
  static square(n) { n * n }
  static fourth(n) { square(square(n)) }
}
System.print(Maths.fourth(3)) // expect: 81
