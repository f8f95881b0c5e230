// rule: modules.once
// A module that aborts while loading is not run again; a second import sees it half initialised.
var first = Fiber.new {
  import "./_lib/fails_halfway"
}
System.print(first.try()) // expect: broke while loading
import "./_lib/fails_halfway" for Early, Late
System.print([Early, Late]) // expect: [set, null]
