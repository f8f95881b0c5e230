// rule: scope.duplicate
// Two parameters cannot share a name.
Fn.new {|a, b, a| a } // expect error
