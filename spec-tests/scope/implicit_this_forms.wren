// rule: scope.implicit-this
// Every form of named call can leave out its receiver.
class Robot {
  construct new() {}
  name { "getter" }
  name=(value) { "setter " + value }
  say(text) { text }
  run(block) { block.call() }
  test() {
    System.print(name) // expect: getter
    System.print(name = "called") // expect: setter called
    System.print(say("argument")) // expect: argument
    System.print(run { name }) // expect: getter
  }
}
Robot.new().test()
