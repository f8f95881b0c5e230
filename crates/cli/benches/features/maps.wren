// Counting, looking up, iterating and removing, with string and number keys.
var words = (0...5000).map {|n| "word%(n * 31 % 4001)" }.toList
var counts = {}
for (round in 1..100) {
  for (word in words) counts[word] = (counts[word] || 0) + 1
}
var total = 0
for (round in 1..20) {
  for (entry in counts) total = total + entry.value * entry.key.count
}
System.print([counts.count, total])

var recent = {}
var hits = 0
for (i in 0...400000) {
  var key = i * i % 20011
  if (recent.containsKey(key)) {
    hits = hits + recent.remove(key)
  } else {
    recent[key] = 1
  }
}
System.print([hits, recent.count])
