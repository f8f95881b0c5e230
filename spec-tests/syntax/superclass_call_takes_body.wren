// rule: syntax.class
// A call at the end of the header takes the class's body for its block.
class Box is Num.supertype {} // expect error