// rule: attributes.placement
// An attribute cannot precede: import "meta"
#!note // expect error
import "meta"
