// rule: attributes.value
// An attribute cannot be written as: #key = null
#key = null // expect error