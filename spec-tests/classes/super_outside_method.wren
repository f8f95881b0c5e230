// rule: classes.super
// There is no super at the top level.
super.toString // expect error
