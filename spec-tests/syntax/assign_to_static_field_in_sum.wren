// rule: syntax.assignment
// The expression 1 + __a cannot be assigned to.
class Box { fill() { 1 + __a = 2 } } // expect error
