// rule: list.add-all
// The argument must be iterable.
[].addAll(null) // expect runtime error: Null does not implement 'iterate(_)'.
