// rule: range.iterate
// Equal ends give one element if the range is inclusive and none if not.
System.print((4..4).toList) // expect: [4]
System.print((4...4).toList) // expect: []
System.print((-0..0).toList) // expect: [-0]
System.print((0...-0).toList) // expect: []
