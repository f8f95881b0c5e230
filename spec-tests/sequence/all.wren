// rule: sequence.all
// all is true only if every element passes.
System.print([2, 4].all {|n| n % 2 == 0 }) // expect: true
System.print([2, 3].all {|n| n % 2 == 0 }) // expect: false
System.print([3, 2].all {|n| n % 2 == 0 }) // expect: false
System.print([].all {|n| false }) // expect: true
