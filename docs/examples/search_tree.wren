// Smaller values go left, larger go right.
class Node {
  construct new(value) { _value = value }

  add(value) {
    if (value < _value) {
      _left = grow(_left, value)
    } else {
      _right = grow(_right, value)
    }
    return this
  }

  grow(child, value) {
    if (child) return child.add(value)
    return Node.new(value)
  }

  print() {
    if (_left) _left.print()
    System.write("%(_value) ")
    if (_right) _right.print()
  }
}

var root = Node.new(40)
for (n in [20, 60, 10, 30, 50, 70]) {
  root.add(n)
}
root.print()
