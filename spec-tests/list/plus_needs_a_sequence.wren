// rule: list.plus
// A single element cannot be added with +.
[1] + 2 // expect runtime error: Num does not implement 'iterate(_)'.
