// rule: errors.compile-line
// A bad escape is reported on its own line of the string.
var text = "one
two \q // expect error
three"
