// rule: syntax.method
// A method cannot be written as: size
class Box { size } // expect error