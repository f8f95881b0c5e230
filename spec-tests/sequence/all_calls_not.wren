// rule: sequence.all
// A result whose ! is true stops all.
class Veto {
  static ! { true }
}
System.print([1, Veto, 3].all {|value| value }) // expect: Veto
