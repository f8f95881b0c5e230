// rule: list.plus
// The right operand may be any sequence.
System.print([0] + (1..2)) // expect: [0, 1, 2]
System.print([0] + "ab") // expect: [0, a, b]
