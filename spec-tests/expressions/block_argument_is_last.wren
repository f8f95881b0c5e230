// rule: expressions.block-argument
// A block counts as the last argument, with or without a list before it.
class Take {
  static it(block) { block.call() }
  static it(a, block) { a + block.call() }
}
System.print(Take.it { "alone" }) // expect: alone
System.print(Take.it() { "after empty list" }) // expect: after empty list
System.print(Take.it("after ") { "one" }) // expect: after one
System.print(Take.it { "chained" }.count) // expect: 7
