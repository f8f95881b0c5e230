// rule: functions.to-string
// Every function prints the same way.
System.print(Fn.new {}) // expect: <fn>
System.print(Fn.new {|a| a }.toString.count) // expect: 4
