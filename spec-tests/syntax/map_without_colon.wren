// rule: syntax.map
// A key cannot stand alone, as it would in a set.
var vowels = {"a": true, "e"} // expect error