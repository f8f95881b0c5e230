// rule: attributes.value
// An attribute cannot be written as: #1
#1 // expect error