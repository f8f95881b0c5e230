// rule: object.class-attributes-record
// ClassAttributes holds two values and prints both.
var record = ClassAttributes.new("own", 7)
System.print(record.self) // expect: own
System.print(record.methods) // expect: 7
System.print(record.toString) // expect: attributes:own methods:7
