// rule: scope.lookup
// Inside a method, names from a to z are calls and names from A to Z are module variables.
var A = "module A"
var Z = "module Z"
class Letters {
  static a { "method a" }
  static z { "method z" }
  static A { "method A" }
  static Z { "method Z" }
  static all { [a, z, A, Z, this.A] }
}
System.print(Letters.all) // expect: [method a, method z, module A, module Z, method A]
