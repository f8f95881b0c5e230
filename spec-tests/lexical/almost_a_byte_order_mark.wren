﻾// expect error
// rule: lexical.byte-order-mark
// All three bytes of the mark must match.
System.print("never")
