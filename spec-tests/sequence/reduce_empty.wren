// rule: sequence.reduce
// An empty sequence has no first element to start from.
[].reduce {|a, b| a } // expect runtime error: Can't reduce an empty sequence.
