// rule: attributes.value
// A value in a group cannot be null either.
#group(key = null) // expect error
class Tool {}
