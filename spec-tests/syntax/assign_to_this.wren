// rule: syntax.assignment
// The expression this cannot be assigned to.
class Box { fill() { this = 2 } } // expect error
