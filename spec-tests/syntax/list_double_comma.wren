// rule: syntax.list
// Two commas do not stand for a missing element.
var days = ["Monday", , "Wednesday"] // expect error
