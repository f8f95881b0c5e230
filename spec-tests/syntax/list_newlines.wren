// rule: syntax.list
// A list may be spread over lines, with or without a trailing comma.
System.print([

  1,

  2

]) // expect: [1, 2]
System.print([3,

]) // expect: [3]
System.print([4,]) // expect: [4]
System.print([

]) // expect: []
