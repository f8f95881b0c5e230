// rule: syntax.class
// A class cannot be written as: class Box { 1 }
class Box { 1 } // expect error