// rule: limits.arguments
// A super call cannot have seventeen arguments.
class Wide {
  of() { super(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17) } // expect error
}
