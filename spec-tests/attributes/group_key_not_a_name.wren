// rule: attributes.group
// A key in a group is a name.
#group("key") // expect error
class Tool {}
