// rule: object.equality
// Instances and classes are equal only to themselves.
class Coin {
  construct new(value) { _value = value }
}
var coin = Coin.new(5)
System.print(coin == coin) // expect: true
System.print(coin != coin) // expect: false
System.print(coin == Coin.new(5)) // expect: false
System.print(coin != Coin.new(5)) // expect: true
System.print(Coin == Coin) // expect: true
System.print(Coin == Coin.type) // expect: false
