// nontest
var Count = 0
class Counter {
  static next() { Count = Count + 1 }
}
