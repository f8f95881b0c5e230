// rule: scope.lookup
// Inside a method a local wins over a method, and a method over a module variable.
var size = "module"
class Shelf {
  static size { "method" }
  static plain { size }
  static shadowed(size) { size }
  static captured(size) { Fn.new { size }.call() }
  static explicit(size) { this.size }
}
System.print(Shelf.plain) // expect: method
System.print(Shelf.shadowed("local")) // expect: local
System.print(Shelf.captured("captured")) // expect: captured
System.print(Shelf.explicit("local")) // expect: method
