// rule: classes.constructor-result
// A constructor gives its instance however its body ends.
class Box {
  construct expression() { "dropped" }
  construct early() {
    var local = "dropped"
    if (true) return
    System.print("never")
  }
  construct nested() {
    var inner = Fn.new {
      return "from function"
    }
    var bare = Fn.new {
      return
    }
    System.print([inner.call(), bare.call()])
  }
}
System.print(Box.expression()) // expect: instance of Box
System.print(Box.early()) // expect: instance of Box
Box.nested() // expect: [from function, null]
