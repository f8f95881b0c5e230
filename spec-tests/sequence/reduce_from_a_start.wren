// rule: sequence.reduce
// The callback gets the result so far and then the element.
System.print(["a", "b"].reduce("s") {|text, next| "(%(text) %(next))" }) // expect: ((s a) b)
System.print([].reduce("s") {|text, next| "unused" }) // expect: s
