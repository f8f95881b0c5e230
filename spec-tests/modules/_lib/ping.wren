// nontest
class Ping {
  static play(n) { n == 0 ? "out" : "ping " + Pong.play(n - 1) }
}
import "./pong" for Pong
