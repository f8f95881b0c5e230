// rule: syntax.assignment
// The expression 1 + _a cannot be assigned to.
class Box { fill() { 1 + _a = 2 } } // expect error
