// rule: expressions.call-order
// Arguments are evaluated even when there is no such method.
null + System.print("first") // expect runtime error: Null does not implement '+(_)'.
// expect: first
