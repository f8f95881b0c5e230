// rule: attributes.value
// An attribute cannot be written as: #
# // expect error