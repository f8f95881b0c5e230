// rule: syntax.brace
// Braces are a block at the start of a statement and a map in an expression body.
{}
System.print(Fn.new {}.call()) // expect: null
System.print(Fn.new { {} }.call()) // expect: {}
System.print(Fn.new { {"k": 1} }.call()) // expect: {k: 1}
