// rule: syntax.class
// The brace must be on the line of the header.
class Box // expect error
{}
