// rule: classes.static-field
// Static and instance methods see the same static field.
class Visit {
  construct new() { __count = (__count || 0) + 1 }
  static count { __count }
  count { Fn.new { __count }.call() }
  static untouched { __other }
}
System.print(Visit.count) // expect: null
var first = Visit.new()
Visit.new()
System.print(Visit.count) // expect: 2
System.print(first.count) // expect: 2
System.print(Visit.untouched) // expect: null
