// Garbage cycles beside a large live tree with parent links.
class Node {
  construct new(parent) {
    _parent = parent
    _children = []
  }
  children { _children }
}
var all = [Node.new(null)]
for (i in 1...500000) {
  var parent = all[(i / 2).floor]
  var node = Node.new(parent)
  parent.children.add(node)
  all.add(node)
}
for (i in 0...2000000) {
  var garbage = [i]
  garbage.add(garbage)
}
System.print(all.count)
