// rule: list.insert
// An insertion cannot leave a gap.
[1, 2].insert(3, "x") // expect runtime error: Index out of bounds.
