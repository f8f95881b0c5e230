// rule: syntax.list
// A comma must follow an element, so an empty list cannot have one.
var nothing = []
nothing = [ , ] // expect error
