// rule: list.sort
// Without a comparer, the elements' own < decides.
class Card {
  construct new(rank) { _rank = rank }
  rank { _rank }
  <(other) { _rank < other.rank }
  toString { "card %(_rank)" }
}
System.print([Card.new(9), Card.new(2), Card.new(5)].sort()) // expect: [card 2, card 5, card 9]
