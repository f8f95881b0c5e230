// rule: attributes.group
// The keys of a group are separated by commas.
#group(a b) // expect error
class Tool {}
