// rule: limits.call-depth
// Fibers are cheap: 50,000 can be suspended at once.
var all = (1..50000).map {|n| Fiber.new { n + Fiber.yield() } }.toList
for (f in all) f.call()
System.print(all.reduce(0) {|sum, f| sum + f.call(1) }) // expect: 1250075000
