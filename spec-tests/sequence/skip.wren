// rule: sequence.skip
// skip leaves out the first elements, or all if there are too few.
var list = ["a", "b", "c"]
System.print(list.skip(0).toList) // expect: [a, b, c]
System.print(list.skip(1).toList) // expect: [b, c]
System.print(list.skip(2).toList) // expect: [c]
System.print(list.skip(3).toList) // expect: []
System.print(list.skip(4).toList) // expect: []
System.print(list.skip(1e15).toList) // expect: []
System.print([].skip(1).toList) // expect: []
System.print(SkipSequence.new(list, 2).toList) // expect: [c]
