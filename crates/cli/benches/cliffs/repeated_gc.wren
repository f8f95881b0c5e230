// Collecting over and over while much is alive.
var rows = (0...200000).map {|i| [i] }.toList
var holder = [[]]
holder[0].add(rows)
for (i in 0...50) System.gc()
