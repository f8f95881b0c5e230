// rule: sequence.where
// where reads each kept element twice, so an earlier map runs twice for it.
var calls = []
var kept = [1, 2, 3].map {|n| calls.add(n) }.where {|n| n != 2 }.toList
System.print([kept, calls]) // expect: [[1, 3], [1, 1, 2, 3, 3]]
