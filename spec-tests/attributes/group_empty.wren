// rule: attributes.group
// A group needs a key.
#group() // expect error
class Tool {}
