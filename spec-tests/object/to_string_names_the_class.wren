// rule: object.to-string
// The default text of an instance has the declared name of its class.
class Kettle {
  construct new() {}
  static name { "Pot" }
  static toString { "Pan" }
  type { Num }
}
System.print(Kettle.new().toString) // expect: instance of Kettle
System.print(Kettle.new().toString.count) // expect: 18
