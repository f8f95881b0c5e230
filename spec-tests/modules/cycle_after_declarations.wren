// rule: modules.cycle
// A cycle works when each module declares its variables before it imports.
import "./_lib/ping" for Ping
System.print(Ping.play(3)) // expect: ping pong ping out
