// rule: syntax.parameters
// A signature cannot be written as: [a
class Box { [a {} } // expect error