// rule: attributes.placement
// An attribute without ! is misplaced in the same places.
#note // expect error
System.print(1)
