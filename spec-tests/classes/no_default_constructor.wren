// rule: classes.no-default-constructor
// A class without a constructor cannot be instantiated.
class Idea {}
Idea.new() // expect runtime error: Idea metaclass does not implement 'new()'.
