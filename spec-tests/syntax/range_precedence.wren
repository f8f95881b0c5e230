// rule: syntax.precedence
// A range binds looser than + and tighter than <<, is and ==.
System.print(1 + 1..2 * 3) // expect: 2..6
System.print(1..2 is Range) // expect: true
System.print(1..2 == 1..2) // expect: true
System.print(Fiber.new { 1..2 << 1 }.try()) // expect: Range does not implement '<<(_)'.
System.print(Fiber.new { 1..3.toList }.try()) // expect: Num does not implement 'toList'.
