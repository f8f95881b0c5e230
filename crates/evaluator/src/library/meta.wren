// Meta's other methods are in meta.rs.
class Meta {
  // `eval(_)` ends by handing its compiled code to this, whose result is null.
  static run_(code) {
    code.call()
  }
}
