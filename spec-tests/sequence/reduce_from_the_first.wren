// rule: sequence.reduce
// Without a start, the first element is the start, even if it is null.
System.print(["a", "b", "c"].reduce {|text, next| "(%(text) %(next))" }) // expect: ((a b) c)
System.print([null, false].reduce {|text, next| "(%(text) %(next))" }) // expect: (null false)
System.print(["a"].reduce {|text, next| "unused" }) // expect: a
