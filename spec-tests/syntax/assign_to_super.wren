// rule: syntax.assignment
// The expression super cannot be assigned to.
class Box { fill() { super = 2 } } // expect error
