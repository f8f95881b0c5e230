// rule: divergences.huge-escape
// The largest Unicode escape contributes nothing.
// C VM: it writes the byte 127.
System.print("a\Uffffffffb" == "ab") // expect: true
