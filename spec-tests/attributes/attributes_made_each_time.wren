// rule: attributes.identity
// A class declared twice gets separate attributes each time.
for (round in 1..2) {
  #!seen = 0
  class Tool {}
  var seen = Tool.attributes.self[null]["seen"]
  seen.add(round)
  System.print([seen, Tool.type.attributes])
}
// expect: [[0, 1], null]
// expect: [[0, 2], null]
