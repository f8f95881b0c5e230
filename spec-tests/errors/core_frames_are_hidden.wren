// rule: errors.trace
// An error raised inside a core method written in Wren is reported at the user's calling line.
var words = ["pear", "fig"]
words.sort() // expect runtime error: String does not implement '<(_)'.
