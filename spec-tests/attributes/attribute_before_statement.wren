// rule: attributes.placement
// An attribute cannot precede: System.print(1)
#!note // expect error
System.print(1)
