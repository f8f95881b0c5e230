// rule: attributes.value
// An attribute cannot be written as: #one two
#one two // expect error