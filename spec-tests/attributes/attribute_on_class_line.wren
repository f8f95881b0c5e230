// rule: attributes.placement
// A class cannot start on its attribute's line.
#note = 1 class Tool {} // expect error