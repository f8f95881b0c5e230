// rule: sequence.any
// any returns the first true result itself and looks no further.
var seen = []
System.print([null, false, 0, 1].any {|value| seen.add(value) }) // expect: 0
System.print(seen) // expect: [null, false, 0]
