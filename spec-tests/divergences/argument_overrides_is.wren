// rule: divergences.argument-is
// An object cannot pass for a function by overriding `is`.
// C VM: it believes the object, and sorts the list.
class Impostor {
  construct new() {}
  is(type) { true }
  call(a, b) { a > b }
}
[1, 2].sort(Impostor.new()) // expect runtime error: Comparer must be a function.
