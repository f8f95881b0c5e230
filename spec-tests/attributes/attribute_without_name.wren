// rule: attributes.value
// A # alone on a line is not an attribute.
# // expect error
class Tool {}
