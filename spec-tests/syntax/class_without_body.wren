// rule: syntax.class
// A class cannot be written as: class Box
class Box // expect error