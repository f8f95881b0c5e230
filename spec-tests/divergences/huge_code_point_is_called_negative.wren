// rule: divergences.huge-code-point
// A huge code point or byte is too large.
// C VM: converting it to a C int is undefined; on x86-64 both messages say "cannot be negative".
System.print(Fiber.new { String.fromCodePoint(1e10) }.try()) // expect: Code point cannot be greater than 0x10ffff.
System.print(Fiber.new { String.fromByte(Num.infinity) }.try()) // expect: Byte cannot be greater than 0xff.
