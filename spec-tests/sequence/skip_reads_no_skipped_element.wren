// rule: sequence.skip
// The skipped elements are stepped over and never read.
var seen = []
(1..4).map {|n| seen.add(n) }.skip(2).toList
System.print(seen) // expect: [3, 4]
