// rule: divergences.local-class-name
// A local class's variable is null until the class is made.
// C VM: it holds the string "Own".
{
  class Own is (System.print(Own) || Object) {} // expect: null
}
