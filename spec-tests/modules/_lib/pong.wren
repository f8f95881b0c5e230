// nontest
import "./ping" for Ping
class Pong {
  static play(n) { n == 0 ? "out" : "pong " + Ping.play(n - 1) }
}
