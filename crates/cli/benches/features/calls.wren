// Static, instance, inherited and `super` calls, and deep recursion.
class Shape {
  construct new() {}
  scale(n) { n + 1 }
  twice(n) { scale(scale(n)) }
}

class Square is Shape {
  construct new() {}
  scale(n) { super.scale(n) + 1 }
}

class Recursion {
  static takeuchi(x, y, z) {
    if (y >= x) return z
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
  }

  static depth(n) { n == 0 ? 0 : 1 + depth(n - 1) }
}

var shapes = [Shape.new(), Square.new()]
var total = 0
for (i in 0...600000) total = shapes[i % 2].twice(total)
System.print(total)
System.print(Recursion.takeuchi(24, 16, 8))
System.print(Recursion.depth(200000))
