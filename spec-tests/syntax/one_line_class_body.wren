// rule: syntax.class
// A class body may be on one line and its last method needs no newline after it.
class Tiny { static size { 1 } }
class Small {
  static size { 2 } }
System.print(Tiny.size + Small.size) // expect: 3
