// rule: sequence.any
// any is true if some element passes.
System.print([1, 4].any {|n| n % 2 == 0 }) // expect: true
System.print([4, 1].any {|n| n % 2 == 0 }) // expect: true
System.print([1, 3].any {|n| n % 2 == 0 }) // expect: false
System.print([].any {|n| true }) // expect: false
