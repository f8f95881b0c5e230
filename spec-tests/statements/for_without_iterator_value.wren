// rule: statements.for
// The value is fetched even when the body does not use it.
class Half {
  static iterate(iterator) { true }
}
for (n in Half) {} // expect runtime error: Half metaclass does not implement 'iteratorValue(_)'.
