// rule: syntax.class
// Blank lines may stand anywhere between methods.
class Empty {

}
class Spaced {

  static one { 1 }


  static two { 2 }

}
System.print(Spaced.one + Spaced.two) // expect: 3
