// rule: attributes.placement
// An attribute cannot precede: var size
#!note // expect error
var size
