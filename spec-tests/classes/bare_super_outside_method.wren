// rule: classes.super
// There is no bare super at the top level either.
super // expect error
