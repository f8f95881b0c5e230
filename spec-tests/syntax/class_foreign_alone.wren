// rule: syntax.class
// A class cannot be written as: foreign Box {}
foreign Box {} // expect error