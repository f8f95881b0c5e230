// rule: expressions.setter
// A setter call evaluates to the setter's result.
class Gauge {
  static level { System.print("getter") }
  static level=(value) { value + 1 }
}
System.print(System.print(Gauge).level = Gauge.level = System.print(1))
// expect: Gauge
// expect: 1
// expect: 3
