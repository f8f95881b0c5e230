// rule: classes.declaration
// A class can be declared in a block, between other locals.
{
  var before = "before"
  class Counter {
    construct new() {}
    static next { __count = (__count || 0) + 1 }
    static other { __other }
    label { "instance" }
  }
  var after = "after"
  System.print([before, Counter.next, Counter.new().label, after]) // expect: [before, 1, instance, after]
}
