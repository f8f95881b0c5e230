// rule: sequence.count
// Only false and null results are left out.
System.print((1..5).count {|n| n > 3 }) // expect: 2
System.print((1..5).count {|n| false }) // expect: 0
System.print([0, "", null, false, []].count {|value| value }) // expect: 3
