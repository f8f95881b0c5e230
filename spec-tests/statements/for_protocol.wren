// rule: statements.for
// The loop alternates iterate and iteratorValue, and stops at a false or null iterator.
class Steps {
  static iterate(iterator) {
    System.print("iterate %(iterator)")
    return iterator == null ? 0 : iterator == 0 ? "" : null
  }
  static iteratorValue(iterator) { "<%(iterator)>" }
}
for (step in Steps) System.print(step)
// expect: iterate null
// expect: <0>
// expect: iterate 0
// expect: <>
// expect: iterate 
