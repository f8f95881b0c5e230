// rule: limits.call-depth
// Call depth is limited only by memory: 200,000 nested calls succeed.
class Well {
  static depth(n) { n == 0 ? 0 : 1 + depth(n - 1) }
}
System.print(Well.depth(200000)) // expect: 200000
