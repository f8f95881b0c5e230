// rule: classes.this
// A function outside a method has no this.
Fn.new { this } // expect error
