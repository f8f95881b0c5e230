// rule: list.to-string
// Each element's own toString is called, from first to last.
class Ticket {
  construct new() { _shown = 0 }
  toString { "#%(_shown = _shown + 1)" }
}
var ticket = Ticket.new()
System.print([ticket, ticket, ticket]) // expect: [#1, #2, #3]
