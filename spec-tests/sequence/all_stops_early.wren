// rule: sequence.all
// all returns the first false result itself and looks no further.
var seen = []
System.print([0, "", null, false].all {|value| seen.add(value) }) // expect: null
System.print(seen) // expect: [0, , null]
