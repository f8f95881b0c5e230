// rule: divergences.seventeenth-argument
// A block would be a seventeenth argument.
// C VM: it compiles, and would crash if the call ran.
if (false) System.print(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16) {} // expect error
