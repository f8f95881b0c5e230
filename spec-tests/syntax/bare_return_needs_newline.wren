// rule: syntax.return
// A return with no value must be followed directly by a newline, so it cannot precede else.
if (true) return else System.print("no") // expect error
