// rule: sequence.lazy
// Views can be chained over a sequence that never ends.
var squares = (1..Num.infinity).map {|n| n * n }
System.print(squares.where {|n| n % 2 == 1 }.skip(1).take(3).toList) // expect: [9, 25, 49]
