// rule: syntax.conditional
// A conditional needs both branches.
System.print(true ? 1) // expect error