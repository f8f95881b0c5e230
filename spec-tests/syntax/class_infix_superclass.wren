// rule: syntax.class
// A class cannot be written as: class Box is Object + 1 {}
class Box is Object + 1 {} // expect error