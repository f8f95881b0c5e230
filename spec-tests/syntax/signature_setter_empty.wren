// rule: syntax.operator-signature
// A signature cannot be written as: size=()
class Box { size=() {} } // expect error