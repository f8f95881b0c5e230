// rule: syntax.class
// No newline may follow the is of a class header.
class Box is // expect error
{}
