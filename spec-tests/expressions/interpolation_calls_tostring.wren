// rule: expressions.interpolation
// An overridden toString is called once for each value, in order.
class Ticket {
  static toString { "#%(__issued = (__issued || 0) + 1)" }
}
System.print("%(Ticket) before %(Ticket)") // expect: #1 before #2
