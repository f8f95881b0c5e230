// rule: classes.methods
// An instance has the methods of its class, in whatever order they were written.
class Greeter {
  construct new() {}
  greet(name) { opening + name }
  opening { "Hello, " }
}
System.print(Greeter.new().greet("Ada")) // expect: Hello, Ada
