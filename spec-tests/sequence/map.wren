// rule: sequence.map
// Each element is replaced by the callback's result.
System.print([1, 2, 3].map {|n| n * n }.toList) // expect: [1, 4, 9]
System.print([1, 2].map {|n| null }.toList) // expect: [null, null]
System.print(MapSequence.new("ab") {|letter| letter * 2 }.toList) // expect: [aa, bb]
