// rule: syntax.parameters
// A signature cannot be written as: []
class Box { [] {} } // expect error