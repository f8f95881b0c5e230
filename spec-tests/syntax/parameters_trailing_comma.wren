// rule: syntax.parameters
// A signature cannot be written as: of(a,)
class Box { of(a,) {} } // expect error