// rule: classes.constructor
// Of a constructor and a static method with one signature, the later is called.
class Pick {
  construct first() {}
  static first() { "static" }
  static second() { "static" }
  construct second() {}
}
System.print(Pick.first()) // expect: static
System.print(Pick.second()) // expect: instance of Pick
