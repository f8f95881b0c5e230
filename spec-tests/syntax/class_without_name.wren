// rule: syntax.class
// A class cannot be written as: class {}
class {} // expect error