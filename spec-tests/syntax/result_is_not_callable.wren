// rule: syntax.callee
// The result of a call cannot be followed by another argument list.
1.min(2)(3) // expect error
