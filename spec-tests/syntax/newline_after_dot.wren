// rule: syntax.trailing-dot
// The method's name may be on a later line than its dot.
System.

  print("later") // expect: later
