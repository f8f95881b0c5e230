// rule: classes.this
// A function keeps the receiver of the method that made it.
class Person {
  construct new(name) { _name = name }
  name { _name }
  later { Fn.new { Fn.new { this.name } } }
  run(function) { function.call().call() }
}
System.print(Person.new("runner").run(Person.new("maker").later)) // expect: maker
