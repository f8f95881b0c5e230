// rule: syntax.else
// An else belongs to the nearest if.
if (true) if (false) System.print("inner") else System.print("inner else") // expect: inner else
if (false) if (true) System.print("inner") else System.print("never")
if (false) if (true) 1 else 2 else System.print("outer else") // expect: outer else
