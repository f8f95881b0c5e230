// rule: lexical.punctuation
// There is no += operator.
var total = 1
total += 1 // expect error
