// rule: list.iterate
// The count is not an iterator.
["a"].iteratorValue(1) // expect runtime error: Iterator out of bounds.
