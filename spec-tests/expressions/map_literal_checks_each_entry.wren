// rule: expressions.map
// A map literal evaluates key, then value, then validates that key before starting the next entry.
var log = []
var result = Fiber.new { {log.add("k1"): log.add("v1"), log.add([]): log.add("v2"), log.add("k3"): 0} }.try()
System.print(result) // expect: Key must be a value type.
System.print(log) // expect: [k1, v1, [], v2]
