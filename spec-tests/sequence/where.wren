// rule: sequence.where
// Elements are kept when the callback's result is true.
System.print((1..6).where {|n| n % 3 == 0 }.toList) // expect: [3, 6]
System.print((1..6).where {|n| n < 3 }.toList) // expect: [1, 2]
System.print((1..6).where {|n| false }.toList) // expect: []
System.print([0, null, "a", false].where {|value| value }.toList) // expect: [0, a]
System.print(WhereSequence.new(1..3) {|n| n != 2 }.toList) // expect: [1, 3]
