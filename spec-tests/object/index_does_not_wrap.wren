// rule: object.argument-checks
// An index of 2^32 is out of bounds, not another way to write 0.
"abc"[4294967296] // expect runtime error: Subscript out of bounds.
