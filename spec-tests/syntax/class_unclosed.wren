// rule: syntax.class
// A class cannot be written as: class Box { a {}
class Box { a {} // expect error