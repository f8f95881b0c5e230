// rule: sequence.all
// all and any return the predicate's last result when they run to the end (the docs say true and false).
System.print([[1, 2].all {|n| n * 10 }, [1, 2].any {|n| null }]) // expect: [20, null]
