// rule: classes.dispatch
// A class can override what it inherits from Object.
class Coin {
  construct new() {}
  toString { "a coin" }
}
System.print(Coin.new()) // expect: a coin
