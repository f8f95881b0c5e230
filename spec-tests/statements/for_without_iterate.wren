// rule: statements.for
// A value with no iterate method cannot be looped over.
for (n in 3) {} // expect runtime error: Num does not implement 'iterate(_)'.
