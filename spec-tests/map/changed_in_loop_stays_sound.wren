// rule: map.stale-iterator
// Whatever a loop visits once it has added a key, the map holds just what was put in it.
var map = {"first": 1}
Fiber.new {
  for (entry in map) map["second"] = 2
}.try()
System.print([map.count, map["first"], map["second"]]) // expect: [2, 1, 2]
