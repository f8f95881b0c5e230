// rule: statements.return
// A return inside a block argument leaves that block, not the enclosing method.
class Finder {
  static find() {
    [1, 2].each {|n|
      return n
    }
    return "fell through"
  }
}
System.print(Finder.find()) // expect: fell through
